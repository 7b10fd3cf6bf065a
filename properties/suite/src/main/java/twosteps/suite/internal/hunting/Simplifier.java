package twosteps.suite.internal.hunting;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Tally;

/** Lets jqwik shrink a confirmed adversary, for as long as it keeps most of its failures on the search's seeds. */
final class Simplifier {
    private static final int MOST_STEPS = 150;
    /** The runs of a step are so many that the original fails about this often. */
    private static final int FAILURES = 16;

    private static final int MOST_RUNS = 768;
    private static final int LOOKS = 8;
    private static final double KEPT_SHARE = 0.7;

    private final Probes<?> probes;
    private final Settings settings;
    private final Map<Suspect, Boolean> judged = new HashMap<>();

    Simplifier(Probes<?> probes, Settings settings) {
        this.probes = probes;
        this.settings = settings;
    }

    int steps() {
        return judged.size();
    }

    private record Shrinking(Suspect value) implements Shrinkable<Suspect> {
        @Override
        public Stream<Shrinkable<Suspect>> shrink() {
            return value.simpler()
                    .distinct()
                    .filter(each -> each.complexity() < value.complexity())
                    .map(Shrinking::new);
        }

        @Override
        public ShrinkingDistance distance() {
            return ShrinkingDistance.of(value.complexity());
        }
    }

    Suspect simplest(Confirmation found, double allowed) {
        Suspect original = found.suspect();
        Tally confirmed = found.totals().tally();
        int perLook = (int)
                Math.ceil(Math.min(MOST_RUNS, (double) FAILURES * confirmed.runs() / confirmed.failures()) / LOOKS);
        long failures = probes.play(original, 0, perLook * LOOKS).tally().failures();
        // What remains must still be far enough above the claim to be confirmed.
        long needed = (long) Math.max(
                1, Math.ceil(Math.max(KEPT_SHARE * failures, (failures + allowed * perLook * LOOKS) / 2)));
        Function<Suspect, Trial> judge = suspect -> Trial.PASSED.failingIf(
                suspect.equals(original) || failsOften(suspect, perLook, needed), () -> Violation.of("fails", ""));
        settings.progress().start("shrinking", MOST_STEPS);
        try {
            return new Search<>(
                            () -> Arbitraries.<Suspect>fromGenerator(random -> new Shrinking(original)),
                            judge,
                            1,
                            Integer.MAX_VALUE,
                            settings.seed())
                    .run()
                    .found()
                    .map(Search.Counterexample::instance)
                    .orElse(original);
        } finally {
            settings.progress().finish();
        }
    }

    private boolean failsOften(Suspect suspect, int perLook, long needed) {
        if (!judged.containsKey(suspect) && judged.size() < MOST_STEPS) {
            judged.put(suspect, reaches(needed, suspect, perLook));
            settings.progress().advance(1);
        }
        return judged.getOrDefault(suspect, false);
    }

    private boolean reaches(long needed, Suspect suspect, int perLook) {
        long failures = 0;
        for (int look = 1; look <= LOOKS && failures < needed; look++) {
            failures +=
                    probes.play(suspect, (look - 1L) * perLook, perLook).tally().failures();
            double due = (double) needed * look / LOOKS;
            if (failures < due - 2 * Math.sqrt(due)) {
                return false;
            }
        }
        return failures >= needed;
    }
}
