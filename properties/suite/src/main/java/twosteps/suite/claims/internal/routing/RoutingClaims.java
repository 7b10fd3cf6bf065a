package twosteps.suite.claims.internal.routing;

import java.util.List;
import twosteps.suite.claims.internal.Definition;

/** The claims of this package. */
public final class RoutingClaims {
    public static final List<Definition> ALL = List.of(
            RoutingTheorem.CLAIM,
            RoutingDilation.CLAIM,
            RoutingDelivery.CLAIM,
            TrajectoryLoad.CLAIM,
            RoutingCongestion.CLAIM,
            SamplingRange.CLAIM);

    private RoutingClaims() {}
}
