package twosteps.model.chance.internal.tails;

/** The number of marked bins that are hit when balls fall into the bins uniformly and independently. */
public record Occupancy(long balls, long bins, long marked) implements CountLaw {
    public Occupancy {
        Require.between("balls", balls, 0, Require.LARGEST_SIZE);
        Require.between("bins", bins, 1, Require.LARGEST_SIZE);
        Require.between("marked bins", marked, 0, bins);
    }

    /** The classical case, in which every bin counts. */
    public Occupancy(long balls, long bins) {
        this(balls, bins, bins);
    }

    @Override
    public LogProbability exactly(long k) {
        return tails().exactly(k);
    }

    @Override
    public LogProbability atMost(long k) {
        return tails().atMost(k);
    }

    @Override
    public LogProbability atLeast(long k) {
        return tails().atLeast(k);
    }

    @Override
    public double mean() {
        return balls == 0 ? 0 : marked * -Math.expm1(balls * Math.log1p(-1.0 / bins));
    }

    private Tails tails() {
        return new Tails(marked == bins ? Math.min(1, balls) : 0, Math.min(marked, balls), mean(), this::lnMass);
    }

    /**
     * Let each bin get an independent Poisson number of balls, and condition on their total. By Bayes' rule the mass is
     * P(k hit) · P(total = balls | k hit) / P(total = balls), whatever the Poisson rate.
     */
    private double lnMass(long k) {
        PoissonBins given = new PoissonBins(k, bins - marked, balls);
        double rate = given.rate();
        double lnOdds = bins * rate > 4.0 * balls ? lnOddsWithoutEmptyBins(k, rate) : lnOdds(k, rate);
        return lnOdds + Math.log(given.chanceOfTotal());
    }

    /** ln of P(k hit) / P(total = balls). */
    private double lnOdds(long k, double rate) {
        double lnHit = Poisson.lnMass(k, marked * -Math.expm1(-rate))
                + Poisson.lnMass(marked - k, marked * Math.exp(-rate), Math.log((double) marked) - rate)
                - Poisson.lnPeak(marked);
        return lnHit - Poisson.lnMass(balls, bins * rate);
    }

    /**
     * The same quotient, where most bins stay empty against the odds. Both of its sides then hold a huge factor
     * e^−rate for each such bin, which is cancelled here before it can swamp the rest.
     */
    private double lnOddsWithoutEmptyBins(long k, double rate) {
        double usedBins = (double) (bins - marked + k);
        double lnChoices = k == 0 ? 0 : lnChoose(marked, k);
        return lnChoices
                + k * Math.log(-Math.expm1(-rate))
                + balls * Math.log(usedBins / bins)
                - Poisson.lnMass(balls, usedBins * rate);
    }

    /** For 0 &lt; k &lt; n. */
    private static double lnChoose(long n, long k) {
        double share = (double) k / n;
        double entropy = -k * Math.log(share) - (n - k) * Math.log1p(-share);
        return entropy + Poisson.lnPeak(k) + Poisson.lnPeak(n - k) - Poisson.lnPeak(n);
    }
}
