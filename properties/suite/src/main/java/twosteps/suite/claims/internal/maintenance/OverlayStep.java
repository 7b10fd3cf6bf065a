package twosteps.suite.claims.internal.maintenance;

import java.util.ArrayList;
import java.util.List;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.World;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.parameters.Parameters;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.RoutingBounds;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 20: a routable series goes on. */
final class OverlayStep {
    /** Sides of about 27 nodes and little churn, so that an overlay is mostly routable and sometimes not. */
    static final Ground GROUND =
            Ground.small(Ground.Kind.REAL, "n=192,c=2.5,r=16,tau=400,alpha=1/96,kappa=1,rounds=30");

    static final int RUNS = 600;

    static final Definition CLAIM = Definition.holding(
                    "overlay-step",
                    "Lemma 20",
                    "A routable series goes on",
                    "maintenance.md",
                    "The proof ignores that an overlay lists nodes that have left since their JOINs started. Routable is checked with the sizes and the 14/17 that the proofs use, which is more than Definition 6 asks.",
                    new Statement(
                            "If the series is routable so far and every node's JOIN is sent, then except with probability 1/n^k the next overlay is complete, and each side of each swarm has more than cλ/2 and fewer than 2cλ nodes, over 14/17 of them live.",
                            Hypothesis.OF_ROUTING,
                            BlindChurn.calculated(
                                    "A union over the JOINs, and over the sides of all swarms.", OverlayStep::bound),
                            new Sampled(
                                    "runs",
                                    "The last overlay of small runs must fail no more often than calculated.",
                                    GROUND,
                                    Event.of(Watch.folding((soFar, world, setup) -> world.isLast(setup.parameters())
                                            ? judge(world, setup.parameters())
                                            : soFar)),
                                    new Standard.Fits(RUNS, OverlayStep::bound),
                                    List.of())))
            .given("swarm-size", "good-nodes", "handover-built", "introducers", "positions-hidden");

    private OverlayStep() {}

    static Bound bound(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), SwarmBounds.notRoutable(parameters))
                .or(List.of(RoutingBounds.joinLost(parameters)));
    }

    static Trial judge(World world, Parameters parameters) {
        Placement listed = world.overlay().placement();
        int[] liveBefore = new int[2 * listed.size() + 1];
        for (int entry = 0; entry < 2 * listed.size(); entry++) {
            liveBefore[entry + 1] =
                    liveBefore[entry] + (world.roster().contains(listed.node(entry % listed.size())) ? 1 : 0);
        }
        long few = SwarmBounds.tooFew(parameters);
        long many = SwarmBounds.tooMany(parameters);
        List<Failure> failures = new ArrayList<>();
        world.broken()
                .filter(broken -> broken.kind() == Break.Kind.LOST_JOIN || broken.kind() == Break.Kind.MISSING_EDGE)
                .ifPresent(broken -> failures.add(OverlayIntact.failure(broken)));
        Windows.slide(listed, world.overlay().geometry().swarmRadius(), (first, size, starts) -> {
            int live = liveBefore[first + size] - liveBefore[first];
            if (failures.isEmpty() && (size <= few || size >= many || 17L * live <= 14L * size)) {
                failures.add(Failure.inRound(
                        world.round(),
                        "not-routable",
                        "a side of a swarm lists " + Words.count(size, "node") + ", " + live + " of them live"));
            }
        });
        return Trial.of(failures.stream().findFirst());
    }
}
