package twosteps.suite.claims.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import twosteps.model.protocol.Variant;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.settings.Settings;

/**
 * One reading of a claim.
 *
 * @param checks the first decides between proved and supported; any of them can refute
 */
public record Statement(String text, List<Hypothesis> hypotheses, List<Check> checks) {
    /** A second opinion at the user's parameters is left out where one run would take more memory than this. */
    private static final double MODEST_BYTES = 0x1p26;

    public Statement(String text, List<Hypothesis> hypotheses, Check... checks) {
        this(text, hypotheses, List.of(checks));
    }

    /** The checks that say something under these settings. Most runs test a calculation, and only on their own ground. */
    public List<Check> checksUnder(Settings settings) {
        if (settings.leaveClaimsAlone()) {
            return checks;
        }
        if (settings.variant() != Variant.NONE) {
            return firstOf(Check::seesVariant, Check::isOpen);
        }
        if (settings.adversary().isPresent()) {
            return firstOf(Check::isOpen, check -> !(check instanceof Sampled));
        }
        return checks.stream()
                .filter(check -> check.equals(checks.get(0))
                        || (check instanceof Sampled sampled
                                ? sampled.isOpen() && sampled.scenario(settings).bytes() <= MODEST_BYTES
                                : check instanceof Searched))
                .toList();
    }

    private List<Check> firstOf(Predicate<Check> best, Predicate<Check> secondBest) {
        return Stream.of(best, secondBest)
                .map(wanted -> checks.stream().filter(wanted).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(checks);
    }

    /** The check whose event {@code run} and {@code hunt} count: one in which a single run can fail. */
    public Optional<Sampled> runnable() {
        return all(Sampled.class)
                .filter(check -> !(check.standard() instanceof Average))
                .min(Comparator.comparing(check -> !check.isOpen()));
    }

    public Optional<Calculated> calculation() {
        return all(Calculated.class).findFirst();
    }

    private <C extends Check> Stream<C> all(Class<C> kind) {
        return checks.stream().filter(kind::isInstance).map(kind::cast);
    }
}
