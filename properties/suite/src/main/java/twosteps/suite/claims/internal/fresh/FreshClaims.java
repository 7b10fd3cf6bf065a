package twosteps.suite.claims.internal.fresh;

import java.util.List;
import twosteps.suite.claims.internal.Definition;

/** The claims of this package. */
public final class FreshClaims {
    public static final List<Definition> ALL = List.of(FreshShare.CLAIM);

    private FreshClaims() {}
}
