package twosteps.model.design;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.internal.Lazy;
import twosteps.model.internal.Names;
import twosteps.model.ring.Bit;
import twosteps.model.ring.Point;

/** All that a protocol needs of a topology on the ring: its links, and a rule that picks λ of them to reach a target. */
public final class Overlay {
    private static final int MOST_LINKS = 64;

    /** The paper's. Each hop shifts in one of the target's first λ bits, the last one first. */
    public static final Overlay DE_BRUIJN = new Overlay(
            "de-bruijn",
            lambda -> List.of(Link.of(2, 0, 1.5), Link.of(2, 0.5, 1.5)),
            (start, target, hop, lambda) -> target.bit(lambda + 1 - hop) == Bit.ONE ? 1 : 0);

    /** Hop j adds 2⁻ʲ if bit j of the way to the target is set, and otherwise stays. */
    public static final Overlay CHORD = new Overlay(
            "chord",
            lambda -> IntStream.rangeClosed(1, lambda + 1)
                    .mapToObj(j -> j > lambda ? Link.STAY : Link.of(1, Math.scalb(1.0, -j), 2))
                    .toList(),
            (start, target, hop, lambda) -> new Point(start.unitsTo(target)).bit(hop) == Bit.ONE ? hop - 1 : lambda);

    private final String name;
    private final Route route;
    private final List<Lazy<List<Link>>> linksByLambda;

    /** A pure function. Its λ hops must lead from the start to within 2^−λ of the target. */
    @FunctionalInterface
    public interface Route {
        /** The link of one hop from 1 to λ, as its index in the list of links. */
        int link(Point start, Point target, int hop, int lambda);
    }

    private Overlay(String name, IntFunction<List<Link>> links, Route route) {
        this.name = name;
        this.route = route;
        linksByLambda = IntStream.rangeClosed(0, Point.BITS)
                .mapToObj(lambda -> new Lazy<>(() -> List.copyOf(links.apply(lambda))))
                .toList();
    }

    /** An overlay of your own, with its links for each λ. Its name stands in witnesses, and has lower-case letters, digits and hyphens. */
    public static Overlay of(String name, IntFunction<List<Link>> links, Route route) {
        if (!name.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw new BadInputException(
                    "an overlay's name has up to 64 lower-case letters, digits and hyphens, unlike '" + name + "'");
        }
        if (builtIn().stream().anyMatch(known -> known.name.equals(name))) {
            throw new BadInputException("the name " + name + " is that of a built-in overlay; choose another");
        }
        return new Overlay(name, links, route);
    }

    public static List<Overlay> builtIn() {
        return List.of(DE_BRUIJN, CHORD);
    }

    public static Overlay named(String name) {
        return Names.find("overlay", name, builtIn(), Overlay::name);
    }

    public String name() {
        return name;
    }

    public List<Link> links(int lambda) {
        List<Link> links = linksByLambda.get(lambda).get();
        if (links.isEmpty() || links.size() > MOST_LINKS) {
            throw new BadInputException("an overlay has 1 to " + MOST_LINKS + " links, and " + name + " has "
                    + links.size() + " for λ=" + lambda);
        }
        return links;
    }

    public Route route() {
        return route;
    }

    /** Where a route of λ hops is after so many of them. */
    public Point after(Point start, Point target, int hops, int lambda) {
        List<Link> links = links(lambda);
        Point point = start;
        for (int hop = 1; hop <= hops; hop++) {
            int link = route.link(start, target, hop, lambda);
            if (link < 0 || link >= links.size()) {
                throw new BadInputException("hop " + hop + " of a route of " + name + " takes link " + link
                        + ", but its links are numbered 0 to " + (links.size() - 1));
            }
            point = links.get(link).imageOf(point);
        }
        return point;
    }

    @Override
    public String toString() {
        return name;
    }
}
