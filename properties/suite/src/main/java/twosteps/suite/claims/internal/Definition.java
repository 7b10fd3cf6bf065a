package twosteps.suite.claims.internal;

import java.util.List;
import java.util.Optional;
import twosteps.model.lemmas.Severity;
import twosteps.model.protocol.Variant;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/**
 * A claim of the paper.
 *
 * @param paper its place, such as "Lemma 6"
 * @param repaired present exactly where the printed statement is known to be false
 * @param severity present where there is a repair
 * @param remark what is wrong with the statement or its proof, or how it is read; may be empty
 * @param notes its page in proofs-notes
 * @param premises the ids of the claims, in their best readings, and of the assumptions that its argument uses
 */
public record Definition(
        String id,
        String paper,
        String title,
        Statement printed,
        Optional<Statement> repaired,
        Optional<Severity> severity,
        String remark,
        String notes,
        List<String> premises) {
    public static Definition holding(
            String id, String paper, String title, String notes, String remark, Statement statement) {
        return new Definition(
                id, paper, title, statement, Optional.empty(), Optional.empty(), remark, notes, List.of());
    }

    public static Definition erratum(
            String id,
            String paper,
            String title,
            String notes,
            Severity severity,
            String fault,
            Statement printed,
            Statement repaired) {
        return new Definition(
                id, paper, title, printed, Optional.of(repaired), Optional.of(severity), fault, notes, List.of());
    }

    public Definition given(String... ids) {
        return new Definition(id, paper, title, printed, repaired, severity, remark, notes, List.of(ids));
    }

    /** The repaired statement is the printed one where there is nothing to repair. */
    public Statement statement(Reading reading) {
        return reading == Reading.REPAIRED ? repaired.orElse(printed) : printed;
    }

    public boolean dependsOnChurn() {
        return statement(Reading.REPAIRED).checks().stream().anyMatch(Check::isOpen);
    }

    /** Whether a check of it can tell the settings' own adversary or variant from any other. */
    public boolean respondsTo(Settings settings) {
        if (settings.variant() != Variant.NONE) {
            return statement(Reading.REPAIRED).checks().stream().anyMatch(Check::seesVariant);
        }
        return settings.adversary().isEmpty() || dependsOnChurn();
    }

    /** Whether the settings name an adversary that none of its checks would meet. */
    public boolean ignoresAdversaryOf(Settings settings) {
        return settings.adversary().isPresent()
                && statement(Reading.REPAIRED).checksUnder(settings).stream().noneMatch(Sampled.class::isInstance);
    }
}
