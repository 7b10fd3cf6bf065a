package twosteps.suite.claims.internal.probability;

import java.util.List;
import twosteps.suite.claims.internal.Definition;

/** The claims of this package. */
public final class ProbabilityClaims {
    public static final List<Definition> ALL = List.of(
            NaCorrelation.CLAIM,
            NaUnion.CLAIM,
            NaMonotone.CLAIM,
            Chernoff.UPPER,
            Chernoff.LOWER,
            Chernoff.LARGE,
            ZeroOne.CLAIM);

    private ProbabilityClaims() {}
}
