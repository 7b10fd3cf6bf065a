package twosteps.model.chance.internal.tails;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The naive twin of the three laws: for each k, the whole number of equally likely ways in which the count is k. */
record ExactCount(List<BigInteger> ways) {
    static ExactCount binomial(int trials, int favourable, int sides) {
        BigInteger[] subsets = pascalRow(trials);
        return new ExactCount(IntStream.rangeClosed(0, trials)
                .mapToObj(k -> subsets[k]
                        .multiply(big(favourable).pow(k))
                        .multiply(big(sides - favourable).pow(trials - k)))
                .toList());
    }

    static ExactCount hypergeometric(int population, int successes, int draws) {
        BigInteger[] good = pascalRow(successes);
        BigInteger[] bad = pascalRow(population - successes);
        return new ExactCount(IntStream.rangeClosed(0, Math.min(successes, draws))
                .mapToObj(k -> draws - k < bad.length ? good[k].multiply(bad[draws - k]) : BigInteger.ZERO)
                .toList());
    }

    /** Throws the balls one at a time. */
    static ExactCount occupancy(int balls, long bins, long marked) {
        BigInteger[] ways = new BigInteger[(int) Math.min(balls, marked) + 1];
        Arrays.fill(ways, BigInteger.ZERO);
        ways[0] = BigInteger.ONE;
        for (int ball = 0; ball < balls; ball++) {
            for (int k = ways.length - 1; k >= 0; k--) {
                BigInteger newlyHit = k == 0 ? BigInteger.ZERO : ways[k - 1].multiply(big(marked - k + 1));
                ways[k] = ways[k].multiply(big(bins - marked + k)).add(newlyHit);
            }
        }
        return new ExactCount(List.of(ways));
    }

    /** ln P(from ≤ count ≤ to). */
    double lnBetween(int from, int to) {
        BigInteger all = waysBetween(0, ways.size());
        BigInteger inside = waysBetween(from, to);
        return inside.shiftLeft(1).compareTo(all) > 0
                ? Math.log1p(-Math.exp(lnRatio(all.subtract(inside), all)))
                : lnRatio(inside, all);
    }

    double mean() {
        return IntStream.range(0, ways.size())
                .mapToDouble(k -> k * Math.exp(lnBetween(k, k)))
                .sum();
    }

    private BigInteger waysBetween(int from, int to) {
        return IntStream.rangeClosed(Math.max(0, from), Math.min(ways.size() - 1, to))
                .mapToObj(ways::get)
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static double lnRatio(BigInteger part, BigInteger whole) {
        int partShift = part.bitLength() - 60;
        int wholeShift = whole.bitLength() - 60;
        return Math.log(part.shiftRight(partShift).doubleValue()
                        / whole.shiftRight(wholeShift).doubleValue())
                + (partShift - wholeShift) * Math.log(2);
    }

    private static BigInteger[] pascalRow(int n) {
        BigInteger[] row = new BigInteger[n + 1];
        row[0] = BigInteger.ONE;
        for (int k = 1; k <= n; k++) {
            row[k] = row[k - 1].multiply(big(n - k + 1)).divide(big(k));
        }
        return row;
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
