package twosteps.model.lemmas.internal.bounds;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** The range of n over which the constant of an O(·) is checked. */
public final class Sizes {
    private Sizes() {}

    /** The same parameters at up to four sizes, each ten times the one before. */
    public static Stream<Parameters> from(Parameters smallest) {
        double kappa = smallest.get(Parameter.KAPPA).doubleValue();
        Stream<Parameters> larger = LongStream.iterate(10L * smallest.nodes(), nodes -> 10 * nodes)
                .limit(3)
                .filter(nodes -> nodes <= 1_000_000_000 && nodes * kappa <= 2e9)
                .mapToObj(nodes -> smallest.with(Parameter.N, nodes));
        return Stream.concat(Stream.of(smallest), larger);
    }
}
