package twosteps.suite.internal.checking;

import java.util.List;
import twosteps.model.churn.Plan;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Statement;
import twosteps.model.lemmas.internal.bounds.MaintenanceBounds;
import twosteps.model.lemmas.internal.events.AimedChurn;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;

/** How statements 19 to 23, and the text before them, are tested. */
final class Section4MaintenanceChecks {
    static final Testbed CLUSTER = Testbed.lab(Testbed.Kind.ATTACK, "late=1", Adversaries.CLUSTER);

    /** Sides of about 27 nodes and little churn, so that an overlay is mostly routable and sometimes not. */
    private static final Testbed BARELY_ROUTABLE =
            Testbed.real("n=192,c=2.5,r=16,tau=400,alpha=1/96,kappa=1,rounds=30");

    private static final Strategy LAST_ROUND_STRIKE = Strategy.of("cluster in the last round", () -> now -> {
        Plan plan = now.plan();
        now.topology()
                .filter(edges -> now.round() == now.parameters().rounds() - 1)
                .ifPresent(edges -> edges.sharingSendersWith(edges.nodes()
                                .get(now.coins().below(edges.nodes().size())))
                        .forEach(plan::remove));
        return plan.moves();
    });

    static final List<TestPlan> ALL = List.of(
            TestPlan.of("maturity-age", "maintenance.md")
                    .check(it -> ages(it))
                    .repaired()
                    .check(it -> ages(it)),
            TestPlan.of("fresh-share", "fresh-nodes.md")
                    .quantity(
                            "All nodes a window old are members, and the rules ask for"
                                    + " (1-α)n of them among κn. The others can all join at once.",
                            "n=2e6")
                    // The smallest network in which n/16 is a whole number keeps a counterexample readable.
                    .check(it -> GeneratedCases.schedules(
                            "jqwik generates legal schedules, and shrinks one that has too many fresh nodes.",
                            it.event().orElseThrow(),
                            Preset.TINY.parameters().with("n=16"),
                            200))
                    .runs(
                            "runs",
                            "The fresh nodes are counted in every round of real runs.",
                            Testbed.LAB,
                            new Criterion.Never(10, "no round has too many fresh nodes")),
            TestPlan.of("main-theorem", "maintenance.md")
                    .bound("For one round, the union of the bounds of Lemmas 20, 24 and 33.")
                    .fitting(
                            "last-round",
                            "The last round of small runs must fail no more often than calculated.",
                            BARELY_ROUTABLE,
                            600)
                    .runs(
                            "many-fresh",
                            "With n/16 fresh nodes and few connections, the rounds"
                                    + " with churn must fail no more often than calculated.",
                            Testbed.lab(
                                            Testbed.Kind.REAL,
                                            "c=12,delta=6,tau=1000,kappa=1,rounds=48",
                                            Adversaries.OLDEST)
                                    .unless(design -> design.scheme() == Scheme.ONE_STEP, "rounds=31"),
                            new Criterion.Fits(100, MaintenanceBounds::aRoundWithChurnFails),
                            OverlayEvents.A_ROUND_WITH_CHURN_FAILS),
            TestPlan.of("overlay-intact", "maintenance.md")
                    .runs("runs", "Independent runs of the whole protocol, each ended by its first break.", Testbed.LAB)
                    .runs("generated", "The same, with a jqwik-generated adversary in each run.", Testbed.LAB_GENERATED)
                    .bound("A union over the rounds of a run: a JOIN is lost, a side"
                            + " of a swarm is dead, or a fresh node lacks sponsors."),
            TestPlan.of("overlay-step", "maintenance.md")
                    .bound("A union over the JOINs, and over the sides of all swarms.")
                    .fitting(
                            "runs",
                            "The last overlay of small runs must fail no more often than calculated.",
                            BARELY_ROUTABLE,
                            600),
            TestPlan.of("handover-built", "maintenance.md")
                    .bound("A union over the JOINs, and over the sides of swarms that could be dead.")
                    .solver("An SMT solver proves that a holder on each side of a"
                            + " position is enough to reach all of its neighbourhood.")
                    .scenes(
                            "On generated overlays, a JOIN that arrives on time at holders"
                                    + " on both sides must be passed to the whole neighbourhood.",
                            500,
                            true)
                    .fitting(
                            "runs",
                            "Small runs must lose a JOIN, or have a gap in their last handover, no more often than calculated.",
                            Testbed.real("n=64,c=0.65,r=64,delta=2,tau=30,alpha=1/32,kappa=1,rounds=24"),
                            500),
            TestPlan.of("introducers", "maintenance.md")
                    .bound(
                            "In round 2i+2 the adversary removes an arc of 4cλ/n, and the pair may have all its introducers there.")
                    .runs(
                            "strike",
                            "With the paper's swarm radius and churn, the cluster adversary strikes"
                                    + " in round 2i+2, and a de Bruijn pair's good introducers are counted.",
                            Testbed.lab(Testbed.Kind.IDEAL, "c=1.045,rounds=35", LAST_ROUND_STRIKE))
                    .repaired()
                    .bound("The bound of Lemma 21, and the binomial tail of the"
                            + " live members on the arc that both neighbourhoods share.")
                    .solver("An SMT solver proves that the neighbourhoods of any two neighbours share an arc of 2cλ/n.")
                    .scenes(
                            "On generated overlays, a member that hears of two neighbours must introduce them.",
                            300,
                            true)
                    .runs(
                            "runs",
                            "A linked pair of the last handover must have too few introducers no more often than calculated.",
                            Testbed.ideal("c=0.2,rounds=28")
                                    .unless(design -> !design.overlay().equals(Overlay.DE_BRUIJN), "c=0.05"),
                            new Criterion.Fits(600, MaintenanceBounds::sharedArcIsThin)),
            TestPlan.of("positions-hidden", "blind-churn.md")
                    .runs(
                            "twins",
                            "Twin runs make the same moves, and one draws the positions of an overlay afresh."
                                    + " All that the adversary may see must be equal until that overlay is given up.",
                            Testbed.LAB,
                            new Criterion.Never(
                                    3, "redrawing an overlay changes nothing that the adversary sees in time"))
                    .runs(
                            "runs",
                            "A run fails if the departures of a round crowd into one swarm"
                                    + " in a way that chance gives less than 1/(100·n^k) of runs.",
                            Testbed.LAB,
                            new Criterion.Rarely(Bound::falseAlarm),
                            AimedChurn.AT_A_SWARM)
                    .check(it -> aimedBy(Adversaries.CLUSTER))
                    .check(it -> aimedBy(Adversaries.EAVESDROPPER)),
            TestPlan.of("lateness-tight", "maintenance.md")
                    .bound(
                            "The adversary spends its budget on the recipients of one"
                                    + " sender of a handover, and so on a quarter of some swarm.",
                            "late=1")
                    .runs(
                            "runs",
                            "The cluster adversary strikes in whole runs, which fail if the overlay survives.",
                            CLUSTER));

    private Section4MaintenanceChecks() {}

    private static Check ages(Statement statement) {
        String ages = statement.text().replaceFirst(".*the age of (.*) on\\.", "$1");
        Criterion never = new Criterion.Never(10, "every joiner becomes a member at the age of " + ages);
        return new SampledRuns(
                "runs",
                "Every node that joins is followed until it is a member.",
                Testbed.LAB,
                statement.event().orElseThrow(),
                never);
    }

    private static Check aimedBy(Strategy adversary) {
        return new SampledRuns(
                adversary.name(),
                "The nodes that the " + adversary.name()
                        + " adversary removes must be neighbours as often as random ones are, within 15%.",
                Testbed.lab(Testbed.Kind.IDEAL, "rounds=40", adversary),
                AimedChurn.AT_A_SWARM,
                Average.nearOne(40, "departures are neighbours %s times as often as by chance", 0.15));
    }
}
