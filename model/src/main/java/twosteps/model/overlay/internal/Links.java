package twosteps.model.overlay.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import twosteps.model.design.Link;
import twosteps.model.design.Scheme;
import twosteps.model.overlay.Geometry;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** What follows from the links of an overlay, for a swarm radius. */
public final class Links {
    /** A reach is a whole number of 2⁻¹⁰ swarm radii. */
    private static final int REACH_BITS = 10;

    private Links() {}

    /** The paper's protocol adds list edges. One-step needs none, since no message stays within an overlay. */
    public static List<Link> of(Parameters parameters) {
        List<Link> links = parameters.overlay().links(parameters.lambda());
        return parameters.scheme() == Scheme.ONE_STEP
                ? links
                : Stream.concat(Stream.of(Link.STAY), links.stream()).distinct().toList();
    }

    /** A power of two. In multiples of it, all arcs are whole numbers of units. */
    public static int grain(List<Link> links) {
        int grain = 2;
        for (Link link : links) {
            grain = Math.max(
                    Math.max(grain, link.divisor()),
                    1 << (REACH_BITS - Long.numberOfTrailingZeros(ticks(link) | (1 << REACH_BITS))));
        }
        return grain;
    }

    public static String grainInWords(List<Link> links) {
        return grain(links) == 2 ? "even" : "a multiple of " + grain(links);
    }

    /** With the radius rounded down as the links need it. */
    public static Geometry geometry(long radius, List<Link> links) {
        return new Geometry(radius & -grain(links), links);
    }

    /** Where the edges of one link of a node at p go. */
    public static Arc arc(Geometry geometry, Link link, Point p) {
        return around(link.imageOf(p), geometry.swarmRadius(), ticks(link));
    }

    public static boolean hasEdge(Geometry geometry, Point from, Point to) {
        for (int link = 0; link < geometry.links().size(); link++) {
            if (arc(geometry, geometry.links().get(link), from).contains(to)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one arc of a node holds all of S(p). It holds p with a swarm radius to spare. */
    public static boolean knowsSwarm(Geometry geometry, Point node, Point p) {
        for (Link link : geometry.links()) {
            Arc arc = arc(geometry, link, node);
            if (arc.length() == Point.RING - 1
                    || arc.leftEnd().unitsTo(geometry.swarm(p).leftEnd())
                            <= arc.length() - 2 * geometry.swarmRadius()) {
                return true;
            }
        }
        return false;
    }

    /** Where the nodes are that have an edge to p. The arcs may overlap. */
    public static List<Arc> withEdgeTo(Geometry geometry, Point p) {
        List<Arc> arcs = new ArrayList<>();
        for (Link link : geometry.links()) {
            Arc quotients = around(p.plus(-link.offset().units()), geometry.swarmRadius(), ticks(link));
            for (long first = quotients.start(); first >= -Point.RING; first -= Point.RING) {
                long least = Math.max(0, first);
                long most = Math.min(Point.RING / link.divisor() - 1, first + quotients.length());
                if (least <= most) {
                    arcs.add(new Arc(least * link.divisor(), (most - least + 1) * link.divisor() - 1));
                }
            }
        }
        return arcs;
    }

    /**
     * Points whose swarms lie side by side and hold all those nodes. For de Bruijn links they are 2p − 2ρ, 2p and 2p + 2ρ, but for a unit
     * or two: halving rounds down, so the nodes reach one unit further right than 2p + 3ρ.
     */
    public static List<Point> swarmsWithEdgeTo(Geometry geometry, Point p) {
        long radius = geometry.swarmRadius();
        int grain = grain(geometry.links());
        List<Point> centres = new ArrayList<>();
        for (Link link : oneOfEachFamily(geometry.links())) {
            long leftEnd = link.divisor()
                    * (p.units() - link.offset().units() - radius / grain * (long) (link.reach() * grain));
            for (int swarm = 0; swarm < Math.ceil(link.divisor() * Math.max(1, link.reach())); swarm++) {
                centres.add(Point.wrapping(leftEnd + radius + swarm * (2 * radius + 1)));
            }
        }
        return centres;
    }

    /** Links that differ by multiples of 1/divisor stand in for each other where a swarm crosses 0/1. */
    public static boolean areOneFamily(Link one, Link other) {
        return one.divisor() == other.divisor()
                && Point.wrapping(one.divisor() * one.offset().unitsTo(other.offset()))
                                .units()
                        == 0;
    }

    /** How many sides of swarms it takes to cover a neighbourhood, or the nodes that have an edge to a point. */
    public static int sides(List<Link> links) {
        return links.stream()
                .mapToInt(link -> (int) Math.ceil(2 * link.reach()))
                .sum();
    }

    /** Of each family the first with the longest arc. */
    private static List<Link> oneOfEachFamily(List<Link> links) {
        List<Link> chosen = new ArrayList<>();
        for (Link link : links) {
            if (chosen.stream().noneMatch(other -> areOneFamily(link, other) && other.reach() >= link.reach())) {
                chosen.removeIf(other -> areOneFamily(link, other));
                chosen.add(link);
            }
        }
        return chosen;
    }

    private static long ticks(Link link) {
        return (long) (link.reach() * (1 << REACH_BITS));
    }

    /** The product has more than 64 bits. */
    private static Arc around(Point centre, long swarmRadius, long ticks) {
        long high = Math.multiplyHigh(swarmRadius, ticks);
        long radius = (high << (Long.SIZE - REACH_BITS)) | ((swarmRadius * ticks) >>> REACH_BITS);
        boolean coversTheRing = high >= (Point.RING / 2) >>> (Long.SIZE - REACH_BITS);
        return new Arc(centre.plus(-radius).units(), coversTheRing ? Point.RING - 1 : 2 * radius);
    }
}
