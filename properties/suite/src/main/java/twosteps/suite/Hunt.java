package twosteps.suite;

import java.util.List;
import java.util.Optional;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Program;
import twosteps.suite.internal.hunting.Candidate;
import twosteps.suite.internal.hunting.Hunter;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.witnesses.Witness;

/** What a search for a breaking adversary came to. */
public final class Hunt {
    /** As many candidates as a hunt tries where runs are dear, unless told otherwise. */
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

    /** The generated adversary, shrunk if it is confirmed. Empty for one that was cut down from your own. */
    public Optional<Program> suspect() {
        return outcome.tested()
                .flatMap(tested -> tested.suspect() instanceof Candidate generated
                        ? Optional.of(generated.program())
                        : Optional.empty());
    }

    /** What the adversary of {@link #confirmation} does, a sentence for each move. */
    public List<String> moves() {
        return outcome.tested().map(tested -> tested.suspect().moves()).orElse(List.of());
    }

    /** False if the claim fails with no churn at all. */
    public boolean churnNeeded() {
        return !found() || !moves().isEmpty();
    }

    /** The suspect's runs on seeds that the search never saw. Empty if there was none, or if those runs cleared it. */
    public Optional<Tally> confirmation() {
        return outcome.tested().map(tested -> tested.totals().tally());
    }

    /** The margin of the find, or else of the adversary that came closest. */
    public Optional<Margin> margin() {
        return outcome.closest().map(Hunter.Closest::margin);
    }

    /** What the adversary of that margin does. */
    public List<String> closestMoves() {
        return outcome.closest().map(closest -> closest.suspect().moves()).orElse(List.of());
    }

    public Optional<Witness> witness() {
        return witness;
    }

    /** The adversaries that were tried. */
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
        return outcome.tested()
                .map(tested -> (found() ? "broke " : "could not confirm a break of ") + claim + " in "
                        + tested.totals().tally().failures() + " of "
                        + tested.totals().tally().runs() + " fresh runs "
                        + (moves().isEmpty()
                                ? "with no churn"
                                : "by: " + tested.suspect().strategy()))
                .orElse("found no break of " + claim + " among " + Words.count(candidates(), "candidate") + " in "
                        + Words.count(runs(), "run")
                        + whyInconclusive().map(why -> ", but " + why).orElse(""));
    }
}
