package twosteps.suite.claims.internal.fresh;

import java.util.List;
import twosteps.suite.claims.internal.Definition;

/** The claims of this package. */
public final class FreshClaims {
    public static final List<Definition> ALL = List.of(
            FreshConnected.CLAIM,
            Reach.OF_A_TOKEN,
            Reach.OF_A_SENDER,
            DistinctTokens.CLAIM,
            GoodConnections.CLAIM,
            ConnectionsHidden.CLAIM,
            ConnectUniform.CLAIM,
            Requests.MEAN,
            Requests.MAX,
            FreshShare.CLAIM,
            EveryoneCanSend.CLAIM);

    private FreshClaims() {}
}
