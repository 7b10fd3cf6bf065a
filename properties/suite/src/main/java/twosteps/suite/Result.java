package twosteps.suite;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.Check;
import twosteps.suite.internal.checking.Finding;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** The verdict on one reading of one claim. */
public final class Result {
    /** What one of a statement's checks found. */
    public record Evidence(String method, Verdict verdict, String figures, Parameters parameters) {}

    private final Claim claim;
    private final Reading reading;
    private final Check check;
    private final Finding deciding;
    private final List<Evidence> furtherEvidence;
    private final Optional<Witness> witness;
    private final boolean expectedFalse;
    private final List<String> given;
    private final Supplier<Optional<Margin>> margin;

    Result(
            Claim claim,
            Reading reading,
            Check check,
            Finding deciding,
            List<Evidence> furtherEvidence,
            Optional<Witness> witness,
            boolean expectedFalse,
            List<String> given,
            Supplier<Optional<Margin>> margin) {
        this.margin = margin;
        this.given = given;
        this.claim = claim;
        this.reading = reading;
        this.check = check;
        this.deciding = deciding;
        this.furtherEvidence = furtherEvidence;
        this.witness = witness;
        this.expectedFalse = expectedFalse;
    }

    /** A proof stands on its premises: those that are not proved are given, and one that is refuted undoes it. */
    Result restingOn(Map<String, Verdict> premises) {
        if (verdict() != Verdict.PROVED) {
            return this;
        }
        List<String> open = Catalogue.allPremisesOf(claim.tested()).stream()
                .filter(id -> premises.get(id) != Verdict.PROVED)
                .toList();
        List<String> failed =
                open.stream().filter(id -> premises.get(id) == Verdict.REFUTED).toList();
        if (failed.isEmpty()) {
            return new Result(claim, reading, check, deciding, furtherEvidence, witness, expectedFalse, open, margin);
        }
        String why = "it rests on " + String.join(" and ", failed) + ", which " + (failed.size() == 1 ? "is" : "are")
                + " refuted; apart from that: " + deciding.evidence();
        Finding undone = new Finding(Verdict.INCONCLUSIVE, why, parameters(), Optional.empty());
        return new Result(claim, reading, check, undone, furtherEvidence, witness, expectedFalse, List.of(), margin);
    }

    public Claim claim() {
        return claim;
    }

    public Reading reading() {
        return reading;
    }

    public Verdict verdict() {
        return deciding.verdict();
    }

    /** The figures of the check that decided. */
    public String evidence() {
        String caveat = claim.tested().statement(reading).caveat();
        return deciding.evidence() + (caveat.isEmpty() ? "" : "; " + caveat);
    }

    /** For a proved result, the claims and assumptions that it rests on, directly or not, and that are not themselves proved. */
    public List<String> given() {
        return given;
    }

    /** The closest call of its runs at these parameters. For a chosen adversary, the first call plays some runs against random churn. */
    public Optional<Margin> margin() {
        return margin.get();
    }

    /** How that check works. */
    public String method() {
        return check.method();
    }

    /** False for a verdict on generated cases, which is the same for all parameters. */
    public boolean dependsOnParameters() {
        return check.usesParameters();
    }

    /** The figures of the statement's other checks. */
    public List<Evidence> furtherEvidence() {
        return furtherEvidence;
    }

    /** The parameters of the check that decided. */
    public Parameters parameters() {
        return deciding.parameters();
    }

    /** What the statement assumes and those parameters do not meet. A failure is then no counterexample to the paper. */
    public List<String> unmetHypotheses() {
        return claim.unmetHypotheses(reading, parameters());
    }

    public boolean hypothesesMet() {
        return unmetHypotheses().isEmpty();
    }

    /** Present where a refutation has a failing case or run to show. */
    public Optional<Witness> witness() {
        return witness;
    }

    /** Whether a known erratum failed to show under the settings at which it should. */
    public boolean erratumVanished() {
        return expectedFalse && verdict() != Verdict.REFUTED;
    }

    /** Whether this is bad news: the best reading is refuted, or a known erratum no longer reproduces. */
    public boolean isFailure() {
        return erratumVanished() || (verdict() == Verdict.REFUTED && reading == claim.bestReading());
    }

    @Override
    public String toString() {
        return claim + " (" + reading.key() + ") is " + verdict().key()
                + (given.isEmpty() ? "" : " given " + String.join(", ", given)) + ": " + evidence();
    }
}
