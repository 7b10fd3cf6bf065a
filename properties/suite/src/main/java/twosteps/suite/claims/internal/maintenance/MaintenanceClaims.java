package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import twosteps.suite.claims.internal.Definition;

/** The claims of this package. */
public final class MaintenanceClaims {
    public static final List<Definition> ALL = List.of(
            MainTheorem.CLAIM,
            OverlayIntact.CLAIM,
            OverlayStep.CLAIM,
            HandoverBuilt.CLAIM,
            Introducers.CLAIM,
            PositionsHidden.CLAIM,
            Congestion.CLAIM,
            MaturityAge.CLAIM,
            LatenessTight.CLAIM);

    private MaintenanceClaims() {}
}
