package twosteps.model.protocol.internal;

import twosteps.model.BadInputException;
import twosteps.model.design.Scheme;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;

/** Where a variant applies. */
public final class Variants {
    private Variants() {}

    /** The swarm engine's shortcuts hold for the working rules of routing, sampling and maintenance alone. */
    public static boolean needsTheReferenceEngine(Variant variant) {
        return variant != Variant.NONE && variant != Variant.FIXED_POSITIONS && variant != Variant.SHARED_POOL;
    }

    public static void requireFor(Parameters parameters, Variant variant) {
        if (variant == Variant.SHARED_POOL && parameters.scheme() != Scheme.ONE_STEP) {
            throw new BadInputException(
                    "the paper's protocol shares the pool anyway; the variant shared-pool is one of --protocol one-step");
        }
        if (needsTheReferenceEngine(variant) && !parameters.hasPapersDesign()) {
            throw new BadInputException(
                    "the variant " + variant.key() + " is one of the paper's protocol on its de Bruijn overlay");
        }
    }
}
