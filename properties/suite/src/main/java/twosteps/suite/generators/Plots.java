package twosteps.suite.generators;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Tactic;
import twosteps.suite.adversaries.internal.Clue;
import twosteps.suite.adversaries.internal.Finesse;

/**
 * Programs in the hunt's whole language. Most prepare the ground with a few joins and then strike, and most waits are
 * short, or just long enough for the move before to show.
 */
final class Plots {
    private Plots() {}

    private record Removal(int eighths, Clue clue, Tactic.Order first, int senders, int about, boolean onlyVeterans) {
        static final Removal NONE = new Removal(0, Clue.NONE, Tactic.Order.RANDOM, 0, 0, false);
    }

    /** Fewer than no joiners stand for filling up. */
    private record Addition(int joiners, Tactic.Order hosts, int via) {}

    /** The removal is left out of a move that only prepares, and the addition out of one that only strikes. */
    private record Step(
            int pause,
            boolean prepares,
            boolean alsoAdds,
            Removal removal,
            Addition addition,
            boolean onlyOnFullBudget) {}

    static Arbitrary<Program> arbitrary(Parameters parameters) {
        int window = parameters.window();
        Arbitrary<Integer> start = Arbitraries.frequencyOf(
                Tuple.of(3, upTo(0, 3)), Tuple.of(1, upTo(0, parameters.rounds() - parameters.bootstrap() - 1)));
        Arbitrary<Integer> period = Arbitraries.frequencyOf(
                Tuple.of(6, Arbitraries.just(0)), Tuple.of(1, Arbitraries.of(1, 2, 3, 8, window, window + 1)));
        Arbitrary<List<Step>> steps =
                steps(parameters).list().ofMinSize(1).ofMaxSize(4).withSizeDistribution(RandomDistribution.uniform());
        return Combinators.combine(start, period, steps).as(Plots::program).withoutEdgeCases();
    }

    private static Arbitrary<Step> steps(Parameters parameters) {
        Arbitrary<Integer> pause = Arbitraries.frequencyOf(
                Tuple.of(5, upTo(1, 4)),
                Tuple.of(3, Arbitraries.just(Math.min(parameters.late(), parameters.rounds()) + 1)),
                Tuple.of(1, upTo(5, parameters.window() + 1)));
        Arbitrary<Tactic.Order> order = Arbitraries.of(Tactic.Order.class);
        Arbitrary<Integer> name = Arbitraries.frequencyOf(Tuple.of(2, Arbitraries.just(0)), Tuple.of(3, upTo(1, 6)));
        Arbitrary<Clue> clue = Arbitraries.frequency(
                Tuple.of(3, Clue.NONE),
                Tuple.of(3, Clue.SHARED_SENDERS),
                Tuple.of(3, Clue.RECIPIENTS),
                Tuple.of(2, Clue.SENDERS),
                Tuple.of(2, Clue.ANNOUNCED_POSITIONS),
                Tuple.of(1, Clue.POSITIONS),
                Tuple.of(1, Clue.SLOTS));
        Arbitrary<Removal> removal = Combinators.combine(
                        Arbitraries.frequency(Tuple.of(1, 1), Tuple.of(1, 2), Tuple.of(2, 4), Tuple.of(6, 8)),
                        clue,
                        order,
                        Arbitraries.frequencyOf(Tuple.of(2, Arbitraries.just(0)), Tuple.of(1, upTo(1, 3))),
                        name,
                        oneIn(3).map(spareNobody -> !spareNobody))
                .as(Removal::new);
        Arbitrary<Addition> addition = Combinators.combine(
                        Arbitraries.of(1, 2, parameters.joinersPerHost(), 8, -1), order, name)
                .as(Addition::new);
        return Combinators.combine(pause, oneIn(5).map(strikes -> !strikes), oneIn(4), removal, addition, oneIn(5))
                .as(Step::new);
    }

    private static Arbitrary<Integer> upTo(int least, int most) {
        return Arbitraries.integers()
                .between(least, Math.max(least, most))
                .withDistribution(RandomDistribution.uniform());
    }

    private static Arbitrary<Boolean> oneIn(int cases) {
        return Arbitraries.frequency(Tuple.of(cases - 1, false), Tuple.of(1, true));
    }

    private static Program program(int start, int period, List<Step> steps) {
        List<Tactic> tactics = new ArrayList<>();
        int names = 0;
        int delay = start;
        for (Step step : steps) {
            boolean prepares = step.prepares() && tactics.size() + 1 < steps.size();
            Removal removal = prepares ? Removal.NONE : step.removal();
            int joiners = prepares || step.alsoAdds() ? step.addition().joiners() : 0;
            delay += tactics.isEmpty() ? 0 : step.pause();
            tactics.add(new Tactic(
                    delay,
                    period,
                    removal.eighths(),
                    removal.first(),
                    removal.clue() == Clue.NONE ? removal.senders() : 0,
                    step.addition().hosts(),
                    joiners < 0,
                    new Finesse(
                            removal.clue(),
                            known(removal.about(), names),
                            removal.onlyVeterans(),
                            step.onlyOnFullBudget(),
                            Math.max(0, joiners),
                            joiners > 0 ? known(step.addition().via(), names) : 0,
                            joiners > 0 ? names + 1 : 0)));
            names += joiners > 0 ? 1 : 0;
        }
        return new Program(tactics);
    }

    private static int known(int name, int names) {
        return name == 0 || names == 0 ? 0 : (name - 1) % names + 1;
    }
}
