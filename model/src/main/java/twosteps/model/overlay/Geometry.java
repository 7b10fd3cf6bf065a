package twosteps.model.overlay;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Bit;
import twosteps.model.ring.Point;

/**
 * The arcs that an overlay is made of.
 *
 * @param swarmRadius ρ = cλ/n in units. It is even, so that halving a point never rounds a neighbour away.
 */
public record Geometry(long swarmRadius) {
    public Geometry {
        if (swarmRadius < 0 || swarmRadius > Point.RING / 2 || swarmRadius % 2 != 0) {
            throw new IllegalArgumentException("a swarm radius is even and at most half the ring, not " + swarmRadius);
        }
    }

    public static Geometry of(Parameters parameters) {
        // In whole numbers, since reducing fractions would be the dearest part of many a lookup.
        BigFraction c = parameters.get(Parameter.C);
        BigInteger radius = c.getNumerator()
                .multiply(BigInteger.valueOf(parameters.lambda()))
                .shiftLeft(Point.BITS)
                .divide(c.getDenominator().multiply(BigInteger.valueOf(parameters.nodes())));
        return new Geometry(radius.min(BigInteger.valueOf(Point.RING / 2)).longValueExact() & ~1L);
    }

    /** S(p). */
    public Arc swarm(Point p) {
        return Arc.around(p, swarmRadius);
    }

    /** S^L(p), which includes p. */
    public Arc leftHalf(Point p) {
        return Arc.rightOf(p.plus(-swarmRadius), swarmRadius);
    }

    /** S^R(p), which includes p. */
    public Arc rightHalf(Point p) {
        return Arc.rightOf(p, swarmRadius);
    }

    /** N(p): where the neighbours of a node at p are (Definition 3). */
    public Neighbourhood neighbourhood(Point p) {
        long deBruijnRadius = swarmRadius + swarmRadius / 2;
        return new Neighbourhood(
                Arc.around(p, 2 * swarmRadius),
                Arc.around(p.shiftIn(Bit.ZERO), deBruijnRadius),
                Arc.around(p.shiftIn(Bit.ONE), deBruijnRadius));
    }
}
