package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;

/** Judges the premises that a command does not name. */
public final class Premises {
    /** What is sampled depends on the seed alone, and many claims share it. */
    private static final Map<String, Verdict> SAMPLED = new ConcurrentHashMap<>();

    private Premises() {}

    /** By its first check, and by all that do not sample. */
    public static Verdict verdictOn(TestedLemma premise, Settings settings, RunControl control) {
        List<Verdict> verdicts = premise.best().stream()
                .filter(check -> !check.samples() || check.equals(premise.best().get(0)))
                .map(check -> check.samples()
                        ? sampled(premise.id() + " " + settings.seed(), check, settings, control)
                        : run(check, settings, control))
                .toList();
        return verdicts.get(Finding.deciding(verdicts));
    }

    /** Runs test the model, which the user's parameters may be far too large for. */
    private static Verdict sampled(String key, Check check, Settings settings, RunControl control) {
        Settings usual = Settings.defaults()
                .withSeed(settings.seed())
                .withThreads(settings.threads())
                .with(settings.progress());
        Verdict verdict = Optional.ofNullable(SAMPLED.get(key)).orElseGet(() -> run(check, usual, control));
        if (!control.wasCutShort()) {
            SAMPLED.put(key, verdict);
        }
        return verdict;
    }

    private static Verdict run(Check check, Settings settings, RunControl control) {
        return check.run(new SharedRuns(settings, control, Map.of(check, ""))).verdict();
    }
}
