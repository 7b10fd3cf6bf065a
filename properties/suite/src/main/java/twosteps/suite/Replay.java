package twosteps.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import twosteps.model.internal.Names;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.claims.internal.Catalogue;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** A witness, run again. */
public final class Replay {
    private final Witness witness;
    private final List<String> story;
    private final Optional<Failure> failure;

    private Replay(Witness witness, List<String> story, Optional<Failure> failure) {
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
        List<Check> checks =
                Catalogue.byId(witness.claim()).statement(witness.reading()).checks();
        List<String> story = new ArrayList<>();
        Optional<Failure> failure =
                Names.find("check", witness.check(), checks, Check::name).replay(witness, story::add);
        return new Replay(witness, story, failure);
    }

    public Witness witness() {
        return witness;
    }

    /** What happened, line by line. */
    public List<String> story() {
        return story;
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
