package twosteps.suite.internal.checking;

import java.util.Optional;
import java.util.function.Consumer;
import twosteps.model.parameters.Parameters;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** One way to find out whether a statement holds. */
public sealed interface Check permits CalculatedBound, CalculatedQuantity, SolverProof, GeneratedCases, SampledRuns {
    /** Names the check in witness files, so it never changes. Checks that share it differ only in their parameters. */
    String name();

    /** What it does, as a sentence. */
    String method();

    /** The parameters at which it runs unless the user says otherwise. */
    Parameters own();

    default Parameters parameters(Settings settings) {
        return Defaults.parameters(settings, own());
    }

    Finding run(SharedRuns shared);

    /** Goes through a witness's one case again, telling what happens. */
    Optional<Failure> replay(Witness witness, Consumer<String> story);

    /** Whether a user's adversary can be tried against it. */
    default boolean isOpen() {
        return false;
    }

    /** Whether it runs a part of the protocol alone, so that a printed variant can show in it. */
    default boolean seesVariant() {
        return false;
    }

    /** Whether it tries some cases or runs, and so can never prove. */
    default boolean samples() {
        return this instanceof GeneratedCases || this instanceof SampledRuns;
    }

    /** Whether its verdict depends on the parameters. */
    default boolean usesParameters() {
        return true;
    }
}
