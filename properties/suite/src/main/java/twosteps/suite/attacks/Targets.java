package twosteps.suite.attacks;

import java.util.Comparator;
import java.util.List;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.overlay.Geometry;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.FullProtocol;
import twosteps.model.protocol.internal.PositionHash;
import twosteps.model.ring.Point;

/** Three protocols, each at a size at which a node's contacts fit into the attack's budget. */
public final class Targets {
    private Targets() {}

    public static List<Target<?, ?>> all(long seed) {
        return List.of(
                twoStepsAhead(seed),
                fixedLds(seed),
                gossip(Preset.TINY.parameters().with("alpha=1/4,bootstrap=2")));
    }

    /** The paper's protocol, copy by copy. */
    public static Target<?, ?> twoStepsAhead(long seed) {
        Parameters parameters = Preset.TINY.parameters().with("n=48,c=0.5,r=2,delta=2,tau=8,alpha=1/3");
        Setup setup = new Setup(parameters, seed);
        return new Target<>(
                "the paper's protocol",
                parameters,
                new FullProtocol(parameters, Variant.NONE, setup.hash()),
                ReferenceWorld.start(setup).network()::state);
    }

    /** An LDS whose nodes keep their first positions. */
    public static Target<?, ?> fixedLds(long seed) {
        Parameters parameters = Preset.TINY.parameters().with("n=192,c=0.15,alpha=1/2,bootstrap=2");
        PositionHash hash = new Setup(parameters, seed).hash();
        Geometry geometry = Geometry.of(parameters);
        ViewExchange protocol = new ViewExchange((node, known) -> {
            Point position = hash.of(node, 0);
            // A newcomer keeps its nearest contacts, too, until they have led it to its neighbours.
            List<Integer> nearest = known.stream()
                    .sorted(Comparator.comparingLong(other -> hash.of(other, 0).distanceTo(position)))
                    .limit(2)
                    .toList();
            return known.stream()
                    .filter(other -> nearest.contains(other)
                            || geometry.neighbourhood(position).contains(hash.of(other, 0)))
                    .toList();
        });
        return protocol.asTarget("fixed LDS", parameters);
    }

    /** Each node keeps the few contacts that it has heard of most recently. */
    public static Target<?, ?> gossip(Parameters parameters) {
        return new ViewExchange((node, known) -> known.stream().limit(6).toList()).asTarget("gossip", parameters);
    }
}
