package twosteps.suite.generators;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import twosteps.model.churn.Schedule;
import twosteps.model.design.Link;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Point;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Tactic;

/** jqwik generators for the model's values. */
public final class Generators {
    private static final int MOST_NODES = 40;

    private Generators() {}

    /** Uniform points, and points at or next to 0/1 and 1/2. They shrink towards 0. */
    public static Arbitrary<Point> points() {
        Arbitrary<Long> uniform =
                Arbitraries.longs().between(0, Point.RING - 1).withDistribution(RandomDistribution.uniform());
        Arbitrary<Long> special = Arbitraries.of(0L, 1L, -1L, Point.RING / 2, Point.RING / 2 - 1);
        return Arbitraries.frequencyOf(Tuple.of(4, uniform), Tuple.of(1, special))
                .map(Point::wrapping);
    }

    /** Swarm radii from nothing to half the ring; most leave a neighbourhood well short of the whole ring. */
    public static Arbitrary<Geometry> geometries() {
        return Combinators.combine(points(), Arbitraries.of(4, 5, 3, 8, 1))
                .as((point, halvings) -> new Geometry(point.units() >>> halvings & ~1L));
    }

    /** Overlays with nodes 0, 1, 2, … that may be empty or have several nodes at one point. */
    public static Arbitrary<Lds> overlays() {
        return Combinators.combine(geometries(), points().list().ofMaxSize(MOST_NODES))
                .as((geometry, points) -> new Lds(geometry, numbered(points)));
    }

    /**
     * Two successive overlays and a point, with nodes where mistakes hide: on the ends of the arcs that matter for the
     * point, one unit inside and outside them, and across 0/1. Swarms are often empty, too.
     */
    public static Arbitrary<Scene> scenes() {
        return scenes(Preset.LAB.parameters());
    }

    /** The same with the links of any overlay and protocol. */
    public static Arbitrary<Scene> scenes(Parameters parameters) {
        List<Link> links = Links.of(parameters);
        List<Link> anchors =
                Stream.concat(Stream.of(Link.STAY), links.stream()).distinct().toList();
        Arbitrary<List<Spot>> spots =
                Spot.arbitrary(points(), anchors.size()).list().ofMaxSize(MOST_NODES);
        return Combinators.combine(
                        geometries().map(papers -> Links.geometry(papers.swarmRadius(), links)), points(), spots, spots)
                .as((geometry, point, now, later) -> {
                    Function<List<Spot>, Lds> place = each -> new Lds(
                            geometry,
                            numbered(each.stream()
                                    .map(spot -> spot.near(point, geometry, anchors))
                                    .toList()));
                    return new Scene(place.apply(now), place.apply(later), point);
                });
    }

    /**
     * Legal schedules for the parameters. A schedule is built from wishes that a plan grants or declines, so it
     * stays legal however it shrinks.
     */
    public static Arbitrary<Schedule> schedules(Parameters parameters) {
        return Wish.arbitrary(parameters).list().ofMaxSize(12).map(wishes -> Wish.granted(wishes, parameters));
    }

    /** Adversaries of one to four general moves. They are legal by construction, and shrink to fewer and plainer ones. */
    public static Arbitrary<Program> programs() {
        Arbitrary<Tactic.Order> order = Arbitraries.of(Tactic.Order.class);
        return Combinators.combine(
                        Arbitraries.integers().between(0, 40).withDistribution(RandomDistribution.uniform()),
                        Arbitraries.of(0, 1, 2, 3, 7),
                        Arbitraries.of(1, 2, 4, 8),
                        order,
                        Arbitraries.of(0, 1, 2, 3),
                        order,
                        Arbitraries.of(false, true))
                .as(Tactic::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4)
                .map(Program::new)
                .withoutEdgeCases();
    }

    /** Such adversaries in the hunt's whole language: they also follow edges both ways, read contents, and name joiners to use later. */
    public static Arbitrary<Program> programs(Parameters parameters) {
        return Plots.arbitrary(parameters);
    }

    private static Placement numbered(List<Point> points) {
        return Placement.of(IntStream.range(0, points.size()).toArray(), points::get);
    }
}
