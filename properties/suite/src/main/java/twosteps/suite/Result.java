package twosteps.suite;

import java.util.List;
import java.util.Optional;
import twosteps.model.parameters.Parameters;
import twosteps.suite.checks.internal.Finding;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/** The verdict on one reading of one claim. */
public final class Result {
    private final Claim claim;
    private final Reading reading;
    private final Finding deciding;
    private final List<String> furtherEvidence;
    private final Optional<Witness> witness;
    private final boolean expectedFalse;

    Result(
            Claim claim,
            Reading reading,
            Finding deciding,
            List<String> furtherEvidence,
            Optional<Witness> witness,
            boolean expectedFalse) {
        this.claim = claim;
        this.reading = reading;
        this.deciding = deciding;
        this.furtherEvidence = furtherEvidence;
        this.witness = witness;
        this.expectedFalse = expectedFalse;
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
        return deciding.evidence();
    }

    /** The figures of the statement's other checks. */
    public List<String> furtherEvidence() {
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
        return claim + " (" + reading.key() + ") is " + verdict().key() + ": " + evidence();
    }
}
