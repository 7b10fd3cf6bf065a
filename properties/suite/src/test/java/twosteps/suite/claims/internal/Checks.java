package twosteps.suite.claims.internal;

import java.util.List;
import java.util.Map;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Finding;
import twosteps.suite.checks.internal.Session;
import twosteps.suite.runs.internal.Logistics;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** Runs a single check, as the tests of wrong models need to. */
public final class Checks {
    private Checks() {}

    public static Finding run(Check check) {
        return run(check, Settings.defaults());
    }

    public static Finding run(Check check, Settings settings) {
        return check.run(new Session(settings, new Logistics(), Map.of(check, "")));
    }

    /** The checks of one kind in a claim's best reading. */
    public static <C extends Check> List<C> of(Definition claim, Class<C> kind) {
        return claim.statement(Reading.REPAIRED).checks().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }
}
