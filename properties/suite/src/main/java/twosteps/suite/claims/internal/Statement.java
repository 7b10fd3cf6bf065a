package twosteps.suite.claims.internal;

import java.util.List;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.settings.Settings;

/**
 * One reading of a claim.
 *
 * @param checks the first decides between proved and supported; any of them can refute
 */
public record Statement(String text, List<Hypothesis> hypotheses, List<Check> checks) {
    public Statement(String text, List<Hypothesis> hypotheses, Check... checks) {
        this(text, hypotheses, List.of(checks));
    }

    /** The checks that apply. Against a user's adversary only those with runs do, unless there are none. */
    public List<Check> checksUnder(Settings settings) {
        List<Check> withRuns = checks.stream().filter(Sampled.class::isInstance).toList();
        if (settings.adversary().isPresent() && !withRuns.isEmpty()) {
            return withRuns;
        }
        // A second opinion is left out where the user's parameters are beyond simulation.
        return checks.stream()
                .filter(check -> check.equals(checks.get(0))
                        || !(check instanceof Sampled sampled)
                        || sampled.scenario(settings).fitsInMemory())
                .toList();
    }
}
