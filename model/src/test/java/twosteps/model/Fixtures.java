package twosteps.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Plan;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.IdealWorld;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;

/** Small settings and simple adversaries for the model's tests. */
public final class Fixtures {

    private Fixtures() {}

    /** Tries to remove so many random nodes each round, and keeps the network full. */
    public static Adversary churning(int perRound) {
        return now -> {
            Plan plan = now.plan();
            for (int i = 0; i < perRound; i++) {
                plan.remove(
                        now.roster().node(now.coins().at(i).below(now.roster().size())));
            }
            return plan.joinAnywhere(plan.room()).moves();
        };
    }

    /** Every round of a run. */
    public static List<World> worlds(Timeline start, Adversary adversary) {
        List<World> worlds = new ArrayList<>();
        start.play(adversary, worlds::add);
        return worlds;
    }

    public static List<World> idealWorlds(Setup setup, Adversary adversary) {
        return worlds(Timeline.start(setup, IdealWorld.start(setup)), adversary);
    }

    /** Points that crowd round 0/1 and 1/2, and uniform ones. */
    public static Arbitrary<Point> points() {
        Arbitrary<Long> near = Arbitraries.longs().between(-3, 3);
        return Arbitraries.oneOf(
                        near,
                        near.map(offset -> offset + Point.RING / 2),
                        Arbitraries.longs().map(seed -> Coins.seeded(seed).bits()))
                .map(Point::wrapping);
    }

    public static Arbitrary<Placement> placements() {
        return points().list()
                .ofMaxSize(30)
                .map(points -> Placement.of(IntStream.range(0, points.size()).toArray(), points::get));
    }

    public static Arbitrary<Long> lengths() {
        return Arbitraries.oneOf(points().map(Point::units), points().map(point -> point.units() / 16));
    }

    public static Arbitrary<Lds> overlays() {
        return Combinators.combine(lengths(), placements())
                .as((length, placement) -> new Lds(new Geometry(length / 2 & ~1L), placement));
    }
}
