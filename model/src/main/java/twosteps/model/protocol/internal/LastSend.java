package twosteps.model.protocol.internal;

import twosteps.model.design.Link;
import twosteps.model.design.Scheme;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/**
 * Which holders can make a message's last send alone. A trajectory ends up to 2^−λ from its target, so a sliver of the last holders' swarm
 * may miss a part of the target's.
 */
public final class LastSend {
    private LastSend() {}

    /** Whether a holder at a position knows all of the target's swarm. */
    public static boolean covers(Scheme scheme, Geometry geometry, Point holder, Point target) {
        return scheme == Scheme.ONE_STEP
                ? Links.knowsSwarm(geometry, holder, target)
                : geometry.swarm(target).contains(holder);
    }

    /** The longest that such a sliver can be, in units. In one-step the last send is a hop, which shrinks it by the link's divisor. */
    public static long sliver(Parameters parameters) {
        long miss = Point.RING >>> parameters.lambda();
        if (parameters.scheme() == Scheme.TWO_STEP) {
            return miss;
        }
        int divisor =
                Links.of(parameters).stream().mapToInt(Link::divisor).max().orElseThrow();
        return divisor * Math.min(miss + 1, Point.RING / divisor);
    }
}
