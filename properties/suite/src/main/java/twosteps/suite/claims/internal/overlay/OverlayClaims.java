package twosteps.suite.claims.internal.overlay;

import java.util.List;
import twosteps.suite.claims.internal.Definition;

/** The claims of this package. */
public final class OverlayClaims {
    public static final List<Definition> ALL =
            List.of(SwarmProperty.CLAIM, SwarmSize.CLAIM, HandoverProperty.CLAIM, GoodNodes.CLAIM);

    private OverlayClaims() {}
}
