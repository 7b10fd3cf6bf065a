package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Swarm;
import twosteps.model.overlay.internal.Links;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * The places where a variant differs from the working protocol. Each replaces exactly one.
 *
 * @param bitOrder the point whose leading bits a trajectory shifts in, for a target and λ
 * @param hopOrigin the message that a holder forwards in a hop
 * @param joinDelay by how many overlays the JOINs come too late
 * @param introduction whether a node at one position is told of a node at another
 * @param rankModulus the arc whose nodes a sample's offset is counted modulo
 * @param giftPool the tokens that a host draws from for its joiners
 * @param onlyRelay the one node that a message goes to on its way, in place of many
 */
record Rules(
        BiFunction<Point, Integer, Point> bitOrder,
        HopOrigin hopOrigin,
        int joinDelay,
        Introduction introduction,
        BiFunction<Geometry, Point, Arc> rankModulus,
        GiftPool giftPool,
        Optional<Relay> onlyRelay) {

    interface Relay {
        int among(Swarm swarm, Point aim);
    }

    interface HopOrigin {
        Routed of(Routed message, Point holder, int hopsLeft);
    }

    interface Introduction {
        boolean tells(Geometry geometry, Point listener, Point subject);
    }

    interface GiftPool {
        IntList of(IntList received, IntList receivedAndSampled);
    }

    static Rules of(Variant variant) {
        return new Rules(
                variant == Variant.PRINTED_BIT_ORDER ? Rules::reversed : (target, hops) -> target,
                variant == Variant.PRINTED_OWN_POSITION ? Routed::restartedAt : (message, holder, hopsLeft) -> message,
                variant == Variant.PRINTED_JOIN_TIMING ? 1 : 0,
                variant == Variant.PRINTED_CREATE
                        ? (geometry, listener, subject) -> Links.hasEdge(geometry, subject, listener)
                        : (geometry, listener, subject) -> Links.hasEdge(geometry, listener, subject),
                variant == Variant.PRINTED_MODULUS ? Geometry::swarm : Geometry::rightHalf,
                variant == Variant.PRINTED_TOKEN_ORDER ? (received, all) -> received : (received, all) -> all,
                variant == Variant.ONE_COPY ? Optional.of(Rules::closest) : Optional.empty());
    }

    private static int closest(Swarm swarm, Point aim) {
        return swarm.node(IntStream.range(0, swarm.size())
                .boxed()
                .min(Comparator.comparingLong(rank -> swarm.position(rank).distanceTo(aim)))
                .orElseThrow());
    }

    private static Point reversed(Point target, int hops) {
        long leadingBits = target.units() >>> (Point.BITS - hops);
        return new Point(Long.reverse(leadingBits) >>> (Long.SIZE - Point.BITS));
    }
}
