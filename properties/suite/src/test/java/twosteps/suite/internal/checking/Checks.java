package twosteps.suite.internal.checking;

import java.util.Map;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;

/** Runs a single check, as the tests of wrong models need to. */
public final class Checks {
    private Checks() {}

    static Finding onScenes(CaseEvent<?> event) {
        return run(GeneratedCases.scenes("", event, 1000, false));
    }

    public static Finding run(Check check) {
        return run(check, Settings.defaults());
    }

    public static Finding run(Check check, Settings settings) {
        return check.run(new SharedRuns(settings, new RunControl(), Map.of(check, "")));
    }
}
