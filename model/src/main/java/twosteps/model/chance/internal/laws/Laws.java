package twosteps.model.chance.internal.laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** The distributions on which the paper's proofs rest, at sizes that can be listed. */
public final class Laws {
    /** The most coordinates, or balls, of a law built here. */
    private static final int LARGEST_SIZE = 64;

    private static final JointLaw EMPTY = JointLaw.certain(List.of());

    private Laws() {}

    /** The values in a uniformly random order. They may repeat. */
    public static JointLaw permutation(List<Integer> values) {
        return drawsWithoutReplacement(values, values.size());
    }

    /** The values drawn from the urn, in the order of drawing. */
    public static JointLaw drawsWithoutReplacement(List<Integer> urn, int draws) {
        requireBetween("draws", draws, 0, Math.min(urn.size(), LARGEST_SIZE));
        return repeat(draws, EMPTY, law -> law.flatMap(drawn -> drawOneMore(urn, drawn)));
    }

    /** For each member, whether it is in a uniformly random subset of the given size. */
    public static JointLaw subset(int members, int size) {
        requireBetween("members", members, 0, LARGEST_SIZE);
        requireBetween("the size of the subset", size, 0, members);
        return permutation(Vectors.concat(Collections.nCopies(size, 1), Collections.nCopies(members - size, 0)));
    }

    /** The load of each bin, when the balls fall uniformly and independently. */
    public static JointLaw binLoads(int balls, int bins) {
        requireBetween("balls", balls, 0, LARGEST_SIZE);
        requireBetween("bins", bins, 1, LARGEST_SIZE);
        JointLaw ball = subset(bins, 1);
        JointLaw empty = JointLaw.certain(Collections.nCopies(bins, 0));
        return repeat(balls, empty, law -> law.flatMap(loads -> ball.map(hit -> add(loads, hit))));
    }

    public static JointLaw independentBits(List<BigFraction> chances) {
        return chances.stream().map(Laws::bit).reduce(EMPTY, JointLaw::times);
    }

    /**
     * For each joiner, whether it connects to one given member. The host's pool is a uniform subset of the members, and
     * each joiner connects to a uniform subset of that pool. One joiner's connection shows that the member is in the
     * pool, which makes the others' more likely.
     */
    public static JointLaw joinersOfOneHost(int joiners, int members, int poolSize, int connections) {
        requireBetween("joiners", joiners, 0, LARGEST_SIZE);
        requireBetween("members", members, 1, Integer.MAX_VALUE);
        requireBetween("the size of the pool", poolSize, 1, members);
        requireBetween("connections", connections, 0, poolSize);
        return bit(new BigFraction(poolSize, members))
                .flatMap(inPool -> independentBits(
                        Collections.nCopies(joiners, new BigFraction(inPool.get(0) * connections, poolSize))));
    }

    private static JointLaw bit(BigFraction chance) {
        if (chance.compareTo(BigFraction.ZERO) < 0 || chance.compareTo(BigFraction.ONE) > 0) {
            throw new IllegalArgumentException("a chance must be from 0 to 1, but got " + Weights.text(chance));
        }
        return new JointLaw(Map.of(List.of(1), chance, List.of(0), BigFraction.ONE.subtract(chance)));
    }

    private static JointLaw drawOneMore(List<Integer> urn, List<Integer> drawn) {
        List<Integer> left = new ArrayList<>(urn);
        drawn.forEach(left::remove);
        return JointLaw.uniform(left.stream()
                .map(value -> Vectors.concat(drawn, List.of(value)))
                .toList());
    }

    private static List<Integer> add(List<Integer> first, List<Integer> second) {
        return IntStream.range(0, first.size())
                .mapToObj(i -> first.get(i) + second.get(i))
                .toList();
    }

    private static JointLaw repeat(int times, JointLaw start, UnaryOperator<JointLaw> step) {
        JointLaw law = start;
        for (int i = 0; i < times; i++) {
            law = step.apply(law);
        }
        return law;
    }

    private static void requireBetween(String name, int value, int least, int most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", but got " + value);
        }
    }
}
