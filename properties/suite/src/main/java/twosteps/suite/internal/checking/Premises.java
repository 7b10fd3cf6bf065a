package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import twosteps.model.design.Overlay;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Verdict;

/** Judges the premises that a command does not name. */
public final class Premises {
    /** What is sampled depends on the seed alone, and many claims share it. */
    private static final Map<List<Object>, Verdict> SAMPLED = new ConcurrentHashMap<>();

    private Premises() {}

    /** By its first check, by all that do not sample, and by those that try a user's overlay itself. */
    public static Verdict verdictOn(TestedLemma premise, Settings settings, RunControl control) {
        List<Verdict> verdicts = premise.best().stream()
                .filter(check -> !check.samples()
                        || (check instanceof GeneratedCases
                                && !Overlay.builtIn().contains(settings.overlay()))
                        || check.equals(premise.best().get(0)))
                .map(check -> check.samples()
                        ? sampled(
                                List.of(premise.id(), check.name(), settings.seed(), Defaults.design(settings)),
                                check,
                                settings,
                                control)
                        : run(check, settings, control))
                .toList();
        return verdicts.get(Finding.deciding(verdicts));
    }

    /** Runs test the model, which the user's parameters may be far too large for. */
    private static Verdict sampled(List<Object> key, Check check, Settings settings, RunControl control) {
        Settings usual = Settings.defaults()
                .with(settings.scheme())
                .with(settings.overlay())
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
