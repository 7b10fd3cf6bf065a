package twosteps.model.overlay;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.design.Link;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/**
 * The arcs that an overlay is made of.
 *
 * @param swarmRadius ρ = cλ/n in units. It is a multiple of every link's divisor, so that rounding loses no neighbour.
 * @param links one for each arc of a neighbourhood
 */
public record Geometry(long swarmRadius, List<Link> links) {
    private static final List<Link> OF_THE_PAPER = Links.of(Preset.LAB.parameters());

    public Geometry {
        links = List.copyOf(links);
        if (swarmRadius < 0 || swarmRadius > Point.RING / 2 || swarmRadius % Links.grain(links) != 0) {
            throw new IllegalArgumentException("a swarm radius is " + Links.grainInWords(links)
                    + " and at most half the ring, not " + swarmRadius);
        }
    }

    /** With the arcs of Definition 3. */
    public Geometry(long swarmRadius) {
        this(swarmRadius, OF_THE_PAPER);
    }

    public static Geometry of(Parameters parameters) {
        // In whole numbers, since reducing fractions would be the dearest part of many a lookup.
        BigFraction c = parameters.get(Parameter.C);
        BigInteger radius = c.getNumerator()
                .multiply(BigInteger.valueOf(parameters.lambda()))
                .shiftLeft(Point.BITS)
                .divide(c.getDenominator().multiply(BigInteger.valueOf(parameters.nodes())));
        return Links.geometry(radius.min(BigInteger.valueOf(Point.RING / 2)).longValueExact(), Links.of(parameters));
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
        Arc[] arcs = new Arc[links.size()];
        Arrays.setAll(arcs, link -> Links.arc(this, links.get(link), p));
        return new Neighbourhood(List.of(arcs));
    }
}
