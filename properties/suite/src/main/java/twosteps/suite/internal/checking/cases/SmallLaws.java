package twosteps.suite.internal.checking.cases;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.model.lemmas.internal.probability.SmallLaw;

/** Generates small laws. Many of the tables are not negatively associated, so a check must decide its hypothesis. */
final class SmallLaws {
    private static final int LARGEST_VALUE = 2;

    private SmallLaws() {}

    /** Laws of at least two variables, with no value below {@code least}. */
    static Arbitrary<SmallLaw> upTo(int variables, int least) {
        Arbitrary<Integer> values = uniform(least, LARGEST_VALUE);
        return uniform(2, variables)
                .flatMap(count -> Arbitraries.frequencyOf(
                        Tuple.of(3, draws(values, count, 0)),
                        Tuple.of(3, draws(values, count, 1)),
                        Tuple.of(3, loads(count)),
                        Tuple.of(5, tables(values.list().ofSize(count)).<SmallLaw>map(SmallLaw.Table::new)),
                        Tuple.of(1, joiners(count))))
                .withoutEdgeCases();
    }

    /** A few of the given outcomes, with unequal chances. */
    static Arbitrary<JointLaw> tables(Arbitrary<List<Integer>> outcomes) {
        return Combinators.combine(outcomes, uniform(1, 5))
                .as((outcome, weight) -> Collections.nCopies(weight, outcome))
                .list()
                .ofMinSize(2)
                .ofMaxSize(6)
                .map(rows ->
                        JointLaw.uniform(rows.stream().flatMap(List::stream).toList()));
    }

    /** jqwik's own distribution favours small numbers, which here make constants and independent variables. */
    static Arbitrary<Integer> uniform(int least, int most) {
        return Arbitraries.integers().between(least, most).withDistribution(RandomDistribution.uniform());
    }

    private static Arbitrary<SmallLaw> draws(Arbitrary<Integer> values, int draws, int leftOver) {
        return values.list().ofSize(draws + leftOver).map(urn -> new SmallLaw.Draws(urn, draws));
    }

    private static Arbitrary<SmallLaw> loads(int bins) {
        return Combinators.combine(uniform(1, 4), uniform(1, LARGEST_VALUE))
                .as((balls, cap) -> new SmallLaw.Loads(balls, bins, cap));
    }

    /** Joiners that share a host correlate positively, unless the host's pool holds every member. */
    private static Arbitrary<SmallLaw> joiners(int joiners) {
        return uniform(2, 4).map(pool -> new SmallLaw.Table(Laws.joinersOfOneHost(joiners, 4, pool, 1)));
    }
}
