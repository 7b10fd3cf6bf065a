package twosteps.suite;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import twosteps.model.BadInputException;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.hunting.FewestMoves;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/**
 * The witness of a run, with as few moves and rounds as still fail in the same way and in the same round. It fits that run's
 * seed, so it explains one failure and is no strategy.
 */
public final class Shrunk {
    private final Witness original;
    private final Claim claim;
    private Witness witness;
    private boolean isMinimal;
    private long steps;

    private Shrunk(Witness original, Claim claim) {
        this.original = original;
        this.claim = claim;
        witness = original;
    }

    /**
     * Shrinks a witness, and plays at most so many runs for it.
     *
     * @throws BadInputException if it is no witness of a run, or does not fail as it records
     */
    public static Shrunk of(Witness witness, Claim claim, long mostSteps) {
        return of(witness, claim, mostSteps, () -> false);
    }

    /** The same, which also ends as soon as it is told to stop. */
    public static Shrunk of(Witness witness, Claim claim, long mostSteps, BooleanSupplier mustStop) {
        if (!isOfARun(witness, claim.asIn(witness))) {
            throw new BadInputException("it holds a calculation or a generated case, which has no moves to drop");
        }
        Shrunk shrunk = new Shrunk(witness, claim);
        shrunk.shrink(() -> shrunk.steps < mostSteps && !mustStop.getAsBoolean());
        return shrunk;
    }

    private static boolean isOfARun(Witness witness, Claim claim) {
        return claim.tested().check(witness.reading(), witness.check()) instanceof SampledRuns
                || witness.moves().moveCount() > 0;
    }

    private void shrink(BooleanSupplier mayGoOn) {
        original.moves().requireLegal(original.parameters());
        int rounds = Math.min(
                        original.parameters().rounds() - 1,
                        original.failure().round().orElse(Integer.MAX_VALUE))
                + 1;
        // Some events are judged only at a run's end, and then the run must stay as long as it is.
        if (!fails(
                        original.parameters().with(Parameter.ROUNDS, Math.max(1, rounds)),
                        Schedule.of(original.moves().byRound().headMap(rounds)))
                && !fails(original.parameters(), original.moves())) {
            throw new BadInputException("it no longer fails as it records: " + original.failure());
        }
        Parameters parameters = witness.parameters();
        isMinimal = new FewestMoves(witness.moves(), parameters, moves -> fails(parameters, moves), mayGoOn).search();
    }

    /** Every try that fails is smaller than the last, and so becomes the witness. */
    private boolean fails(Parameters parameters, Schedule moves) {
        steps++;
        Optional<Failure> failure = Replay.of(changed(parameters, moves, original.failure()), claim)
                .failure()
                .filter(original.failure()::isSameAs);
        failure.ifPresent(same -> witness = changed(parameters, moves, same));
        return failure.isPresent();
    }

    private Witness changed(Parameters parameters, Schedule moves, Failure failure) {
        return new Witness(
                original.claim(),
                original.reading(),
                original.check(),
                original.variant(),
                original.engine(),
                parameters,
                original.adversary(),
                original.seed(),
                moves,
                original.instance(),
                failure);
    }

    public Witness original() {
        return original;
    }

    public Witness witness() {
        return witness;
    }

    /** Whether no single move can be dropped, other than by having the rules force another. */
    public boolean isMinimal() {
        return isMinimal;
    }

    /** The runs that it played. */
    public long steps() {
        return steps;
    }
}
