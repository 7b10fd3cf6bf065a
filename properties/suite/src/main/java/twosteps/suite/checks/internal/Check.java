package twosteps.suite.checks.internal;

import java.util.Optional;
import java.util.function.Consumer;
import twosteps.model.parameters.Parameters;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** One way to find out whether a statement holds. */
public sealed interface Check permits Calculated, Reckoned, Solved, Searched, Sampled {
    /** Names the check in witness files, so it never changes. Checks that share it differ only in their parameters. */
    String name();

    /** What it does, as a sentence. */
    String method();

    /** The parameters at which it runs under these settings. */
    Parameters parameters(Settings settings);

    Finding run(Session session);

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
        return this instanceof Searched || this instanceof Sampled;
    }

    /** Whether its verdict depends on the parameters. */
    default boolean usesParameters() {
        return true;
    }
}
