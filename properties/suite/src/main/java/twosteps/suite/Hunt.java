package twosteps.suite;

import java.util.List;
import java.util.Optional;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Program;
import twosteps.suite.internal.hunting.Hunter;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.witnesses.Witness;

/** What a search for a breaking adversary came to. */
public final class Hunt {
    /** As many candidates as a hunt tries unless told otherwise. */
    public static final int USUAL_CANDIDATES = 300;

    private final Claim claim;
    private final Reading reading;
    private final Parameters parameters;
    private final Hunter.Outcome outcome;
    private final Optional<Witness> witness;
    private final Optional<String> untested;

    Hunt(
            Claim claim,
            Reading reading,
            Parameters parameters,
            Hunter.Outcome outcome,
            Optional<Witness> witness,
            Optional<String> untested) {
        this.untested = untested;
        this.claim = claim;
        this.reading = reading;
        this.parameters = parameters;
        this.outcome = outcome;
        this.witness = witness;
    }

    public Claim claim() {
        return claim;
    }

    public Reading reading() {
        return reading;
    }

    public Parameters parameters() {
        return parameters;
    }

    /** Whether the suspect fails more often than the claim allows, on fresh seeds and at confidence 1 − 10⁻⁶. */
    public boolean found() {
        return witness.isPresent();
    }

    /** The shrunk adversary, confirmed or not. */
    public Optional<Program> suspect() {
        return outcome.suspect().map(Hunter.Suspect::program);
    }

    /** The suspect's runs on seeds that the search never saw. */
    public Optional<Tally> confirmation() {
        return outcome.suspect().map(Hunter.Suspect::confirmation);
    }

    public Optional<Witness> witness() {
        return witness;
    }

    /** The generated adversaries, up to and including the first that failed. */
    public int candidates() {
        return outcome.candidates();
    }

    /** The runs of the search and the shrinking. */
    public long runs() {
        return outcome.searched().runs();
    }

    public int shrinkSteps() {
        return outcome.shrinkSteps();
    }

    /** Present if nothing was found only because no run put the claim to the test. */
    public Optional<String> whyInconclusive() {
        return untested;
    }

    public List<String> unmetHypotheses() {
        return claim.unmetHypotheses(reading, parameters);
    }

    @Override
    public String toString() {
        return outcome.suspect()
                .map(suspect -> (found() ? "broke " : "could not confirm a break of ") + claim + " in "
                        + suspect.confirmation().failures() + " of "
                        + suspect.confirmation().runs() + " fresh runs by: " + suspect.program())
                .orElse("found no break of " + claim + " among " + Words.count(candidates(), "candidate") + " in "
                        + Words.count(runs(), "run")
                        + whyInconclusive().map(why -> ", but " + why).orElse(""));
    }
}
