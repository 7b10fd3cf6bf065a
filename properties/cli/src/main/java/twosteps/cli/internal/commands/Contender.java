package twosteps.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import twosteps.model.engine.Execution;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.internal.Stretches;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Timetable;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Runs;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** A protocol on an overlay, and how it has fared against adversaries that are less and less up to date. */
record Contender(String name, Settings settings, List<Attempt> attempts) {
    /** Well beyond the lateness that any protocol here is meant to need. */
    static final int MOST_LATE = 4;

    record Attempt(int late, Runs runs) {
        boolean broke() {
            return runs.tally().failures() > 0;
        }
    }

    /** Raises the lateness until no run breaks. At each one it stops at the first adversary that wins. */
    static Contender tried(
            String name, Settings settings, List<UnaryOperator<Settings>> adversaries, long runs, RunControl control) {
        List<Attempt> attempts = new ArrayList<>();
        for (int late = 0; late <= MOST_LATE && (late == 0 || last(attempts).broke()); late++) {
            for (UnaryOperator<Settings> adversary : adversaries) {
                attempts.add(new Attempt(
                        late,
                        new Checker(adversary.apply(settings.set("late=" + late)), control)
                                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, runs)));
                if (last(attempts).broke()) {
                    break;
                }
            }
        }
        return new Contender(name, settings, attempts);
    }

    private static Attempt last(List<Attempt> attempts) {
        return attempts.get(attempts.size() - 1);
    }

    Parameters parameters() {
        return last(attempts).runs().parameters();
    }

    /** Empty if it broke at every lateness, or if some runs are missing or had no churn. */
    Optional<Integer> leastLateness(long runs) {
        Attempt last = last(attempts);
        return Optional.of(last.late())
                .filter(late -> !last.broke()
                        && last.runs().tally().runs() == runs
                        && last.runs().whyInconclusive().isEmpty());
    }

    boolean alwaysBroke() {
        return last(attempts).broke();
    }

    Optional<Attempt> lastBreak() {
        return attempts.stream().filter(Attempt::broke).reduce((earlier, later) -> later);
    }

    int dilation() {
        return Timetable.of(parameters()).dilation();
    }

    /** The mean over the nodes of the first overlay of the first run. */
    double edgesPerNode() {
        Lds lds = Execution.start(settings.engine(), parameters(), settings.seed())
                .overlay();
        return IntStream.range(0, lds.placement().size())
                .map(entry -> Stretches.within(lds, lds.placement().position(entry)).stream()
                        .mapToInt(stretch -> stretch.to() - stretch.from())
                        .sum())
                .average()
                .orElseThrow();
    }

    double copiesPerNode() {
        return CongestionBounds.meanOfProtocol(parameters());
    }
}
