package twosteps.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import twosteps.suite.internal.checking.Reworded;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** A witness, run again. */
public final class Replay {
    private final Witness witness;
    private final Claim claim;
    private final List<String> story;
    private final Optional<Failure> failure;

    private Replay(Witness witness, Claim claim, List<String> story, Optional<Failure> failure) {
        this.claim = claim;
        this.witness = witness;
        this.story = List.copyOf(story);
        this.failure = failure;
    }

    /**
     * Runs the witness's one case, with its own seed and its concrete moves.
     *
     * @throws twosteps.model.BadInputException if the witness makes no sense, or its moves break a rule
     */
    public static Replay of(Witness witness) {
        return of(witness, Claims.of(witness));
    }

    /** The same for a claim of your own, whose code no witness holds. */
    public static Replay of(Witness witness, Claim claim) {
        Claim stated = claim.asIn(witness);

        List<String> story = new ArrayList<>();
        Optional<Failure> failure =
                stated.tested().check(witness.reading(), witness.check()).replay(witness, story::add);
        return new Replay(witness, stated, story, failure);
    }

    public Witness witness() {
        return witness;
    }

    /** What happened, line by line. */
    public List<String> story() {
        return story;
    }

    /** What the witness shows, where that is not its claim as the paper prints it. */
    public Optional<String> note() {
        return Reworded.find(claim.tested(), witness.reading(), witness.check()).map(Reworded::shows);
    }

    /** How it fails now, if it does. */
    public Optional<Failure> failure() {
        return failure;
    }

    /** Whether it fails in the way and in the round that the witness records. */
    public boolean reproduces() {
        return failure.filter(witness.failure()::isSameAs).isPresent();
    }
}
