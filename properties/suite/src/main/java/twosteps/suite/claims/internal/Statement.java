package twosteps.suite.claims.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Reckoned;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Solved;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Effective;

/**
 * One reading of a claim.
 *
 * @param checks the first decides between proved and supported; any of them can refute
 * @param caveat what a reader of the verdict must know, as a clause; may be empty
 */
public record Statement(String text, List<Hypothesis> hypotheses, List<Check> checks, String caveat) {
    /** A second opinion at the user's parameters is left out where one run would take more memory than this. */
    private static final double MODEST_BYTES = 0x1p26;

    public Statement(String text, List<Hypothesis> hypotheses, Check... checks) {
        this(text, hypotheses, List.of(checks), "");
    }

    public Statement noting(String clause) {
        return new Statement(text, hypotheses, checks, clause);
    }

    /** The checks that say something under these settings. Most runs test a calculation, and only on their own ground. There may be none for a variant. */
    public List<Check> checksUnder(Settings settings) {
        if (Effective.isOwnGround(settings)) {
            return checks;
        }
        if (settings.variant() != Variant.NONE) {
            return firstOf(Check::seesVariant, Check::isOpen);
        }
        if (settings.adversary().isPresent()) {
            return firstOf(Check::isOpen, check -> checks.get(0) instanceof Sampled || !(check instanceof Sampled));
        }
        return checks.stream()
                .filter(check -> check.equals(checks.get(0)) || seconds(check, settings))
                .toList();
    }

    /** Whether a further check speaks of the same parameters as the first, and can afford them. */
    private boolean seconds(Check check, Settings settings) {
        Check first = checks.get(0);
        boolean firstCalculates = first instanceof Calculated || first instanceof Reckoned;
        if (check instanceof Sampled sampled) {
            return sampled.ground().parameters().preset() == Preset.LAB
                    && sampled.scenario(settings).bytes() <= MODEST_BYTES
                    && (!firstCalculates || sampled.parameters(settings).equals(first.parameters(settings)));
        }
        if (check instanceof Searched) {
            return !check.usesParameters() || Footprint.bytes(Engine.SWARM, check.parameters(settings)) <= MODEST_BYTES;
        }
        return check instanceof Solved || (check instanceof Reckoned && firstCalculates);
    }

    @SafeVarargs
    private List<Check> firstOf(Predicate<Check>... bestFirst) {
        for (Predicate<Check> wanted : bestFirst) {
            if (checks.stream().anyMatch(wanted)) {
                return checks.stream().filter(wanted).toList();
            }
        }
        return List.of();
    }

    /** The check whose event {@code run} and {@code hunt} count: one in which a single run can fail. */
    public Optional<Sampled> runnable() {
        return all(Sampled.class)
                .filter(check ->
                        !(check.standard() instanceof Average) && check.ground().kind() != Ground.Kind.ATTACK)
                .min(Comparator.comparing(check -> !check.isOpen()));
    }

    public Optional<Calculated> calculation() {
        return all(Calculated.class).findFirst();
    }

    private <C extends Check> Stream<C> all(Class<C> kind) {
        return checks.stream().filter(kind::isInstance).map(kind::cast);
    }
}
