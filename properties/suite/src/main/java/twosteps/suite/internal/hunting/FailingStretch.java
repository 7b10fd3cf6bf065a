package twosteps.suite.internal.hunting;

import java.time.Duration;
import java.util.Optional;
import java.util.function.IntFunction;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.traces.Rounds;
import twosteps.suite.traces.Trace;
import twosteps.suite.traces.TraceChurn;
import twosteps.suite.witnesses.Witness;

/**
 * A short part of a trace that fails as the whole did. It is judged as a trace of its own, on a batch of seeds, so a
 * failure that was mere bad luck has none.
 *
 * @param failures how many of {@link #RUNS} runs with the settings' seed fail in the same way
 */
public record FailingStretch(Duration from, Duration to, int rounds, long failures) {
    public static final int RUNS = 4;

    /**
     * Cuts the trace off after the failure, and then moves its start forward as far as half of the runs still fail.
     *
     * @param settings without the trace's churn
     * @param control if these ask to stop, the answer means nothing
     */
    public static Optional<FailingStretch> of(
            Claim claim, Trace trace, Rounds whole, Witness witness, Settings settings, RunControl control) {
        int end = Math.min(
                whole.count(),
                witness.failure().round().orElse(Integer.MAX_VALUE - 1)
                        - witness.parameters().bootstrap()
                        + 1);
        IntFunction<Optional<FailingStretch>> lasting =
                length -> judge(claim, trace, whole, end - length, end, witness, settings, control.aside());
        Optional<FailingStretch> shortest = Optional.empty();
        int tooShort = 0;
        while (shortest.isEmpty() && tooShort < end) {
            int length = Math.min(end, Math.max(1, 2 * tooShort));
            shortest = lasting.apply(length);
            tooShort = shortest.isEmpty() ? length : tooShort;
        }
        while (shortest.isPresent() && shortest.orElseThrow().rounds() - tooShort > 1) {
            int length = (tooShort + shortest.orElseThrow().rounds()) / 2;
            Optional<FailingStretch> shorter = lasting.apply(length);
            tooShort = shorter.isEmpty() ? length : tooShort;
            shortest = shorter.isEmpty() ? shortest : shorter;
        }
        return shortest;
    }

    private static Optional<FailingStretch> judge(
            Claim claim,
            Trace trace,
            Rounds whole,
            int first,
            int end,
            Witness witness,
            Settings settings,
            RunControl control) {
        Rounds part = trace.between(whole.timeOf(first), whole.timeOf(end)).inRounds(whole.roundLength());
        long failures = new Checker(new TraceChurn(trace, part).applyTo(settings, witness.adversary()), control)
                .run(claim, witness.reading(), RUNS)
                .tally()
                .kinds()
                .getOrDefault(witness.failure().kind(), 0L);
        return 2 * failures >= RUNS
                ? Optional.of(new FailingStretch(whole.timeOf(first), whole.timeOf(end), end - first, failures))
                : Optional.empty();
    }
}
