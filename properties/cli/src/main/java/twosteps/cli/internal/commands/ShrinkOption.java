package twosteps.cli.internal.commands;

import java.util.Optional;
import picocli.CommandLine.Option;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.Shrunk;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.witnesses.Witness;

/** Whether a command shrinks the witness of a run before it saves it. */
final class ShrinkOption {
    private static final int MOST_STEPS = 200;

    /** In nodes times rounds, so that large runs get fewer steps on every machine alike. */
    private static final double MOST_WORK = 2e7;

    /** The reference engine takes about as long for so many copies as the swarm engine for a node and round. */
    private static final double COPIES_AS_WORK = 10;

    @Option(names = "--no-shrink", order = 45, description = "Save a run's witness with all its moves.")
    private boolean keepsAllMoves;

    /** Empty where shrinking is off, too dear, or of no use. */
    Optional<Shrunk> of(Witness witness, Claim claim, RunControl control) {
        Parameters parameters = witness.parameters();
        double rounds = witness.failure().round().orElse(0) + 1.0;
        double work = witness.engine() == Engine.REFERENCE
                ? Footprint.copies(parameters) / parameters.rounds() / COPIES_AS_WORK
                : parameters.maxNodes();
        long steps = (long) Math.min(MOST_STEPS, MOST_WORK / work / rounds);
        boolean isOfUse = witness.failure().round().isPresent()
                && claim.tested().check(witness.reading(), witness.check()) instanceof SampledRuns;
        return keepsAllMoves || !isOfUse || steps < 2 || control.dispensable().mustStop()
                ? Optional.empty()
                : Optional.of(Shrunk.of(witness, claim, steps, control.dispensable()::mustStop));
    }

    Arguments arguments() {
        return keepsAllMoves ? new Arguments("--no-shrink") : new Arguments();
    }
}
