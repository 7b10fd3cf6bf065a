package twosteps.model.lemmas;

import java.util.List;
import twosteps.model.design.internal.Calendar;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.bounds.BlindChurn;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.MaintenanceBounds;
import twosteps.model.lemmas.internal.bounds.StrikeBounds;
import twosteps.model.lemmas.internal.events.FreshNodeEvents;
import twosteps.model.lemmas.internal.events.HandoverScenes;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.parameters.Parameter;

/** The main theorem, the text before it, and the maintenance of the overlay: statements 19 to 23. */
final class Section4Maintenance {
    static final Lemma MATURITY_AGE = Lemma.of("Section 4", "maturity-age", "The age of maturity")
            .states("A node is mature, and so a member of the overlay, from the age of 2λ+2 or 2λ+3 on.")
            .watching(FreshNodeEvents.maturesAtAnotherAge(given -> 2 * given.lambda() + 2))
            .caveat("without our JOIN timing, a joiner of an even round would still wait until 2λ+4")
            .isFalse(
                    Severity.CONSTANT,
                    "Even on the paper's timetable, a node that joins in an even round has no sponsor for that"
                            + " round's JOINs, and so is a member only at 2λ+4. Our JOIN timing adds two rounds to every age.")
            .states("A node is mature, and so a member of the overlay, from the age of 2λ+5 or 2λ+6 on.")
            .watching(FreshNodeEvents.maturesAtAnotherAge(
                    given -> new Calendar(given.scheme(), given.lambda()).bootstrap() + 1))
            .caveat("two of those rounds follow from our JOIN timing");

    static final Lemma FRESH_SHARE = Lemma.of("Section 4", "fresh-share", "Few nodes are fresh")
            .states("In every round at most n/16 nodes are fresh: at least a round old and not yet members.")
            .assuming(Hypotheses.LARGE_NETWORK, Hypotheses.PAPERS_CHURN)
            .inEveryRound(freshNodesPer(16), round -> round.freshNodes().size())
            .sometimes("fresh node", round -> !round.freshNodes().isEmpty())
            .expects(parameters -> FreshBounds.freshShare(16, parameters))
            .isFalse(
                    Severity.CONSTANT,
                    "The model's churn rule lets n/16 nodes join on top of n/16 replacements. The figure is"
                            + " right if joins are charged too, as the churn rate of Table 1 and Section 4 suggests.")
            .states("In every round at most n/8 nodes are fresh: at least a round old and not yet members.")
            .assuming(Hypotheses.PAPERS_CHURN)
            .given("maturity-age")
            .inEveryRound(freshNodesPer(8), round -> round.freshNodes().size())
            .sometimes("fresh node", round -> !round.freshNodes().isEmpty())
            .expects(parameters -> FreshBounds.freshShare(8, parameters));

    static final Lemma MAIN_THEOREM = Lemma.of("Theorem 19", "main-theorem", "The protocol works for n^k rounds")
            .states("For n^k rounds the members form a routable series, each fresh node is known"
                    + " by δ/2 of them, and congestion is O(log³ n), except with probability 1/n^k."
                    + " For that, each round may be the first to fail with probability 1/n^(2k).")
            .assuming(Hypotheses.OF_SECTION_4)
            .given("overlay-step", "fresh-connected", "congestion")
            .watching(Event.inLastRound(OverlayEvents::routableAndSponsored))
            .failsWith(BlindChurn.bound(MaintenanceBounds::roundFailsFirst))
            .caveat("the calculation is for each one of the n^k rounds")
            .remark("The union over n^k rounds needs 1/n^(2k) for each, where the proof"
                    + " has 1/n^k. The bounds leave room for that. Step 4 of the paper's"
                    + " round fixes the lateness: the edges of round t show in round t+3.");

    static final Lemma OVERLAY_INTACT = Lemma.of("Theorem 19", "overlay-intact", "The overlay survives")
            .states("Except with probability 1/n^k, in every round of a run every"
                    + " JOIN has a live holder, every live member has all its edges to"
                    + " live members, and every fresh node is in a live member's slots.")
            .assuming(
                    Hypotheses.OF_SECTION_4,
                    Hypothesis.of(
                            "rounds <= n^k",
                            given -> StrictMath.log(given.rounds())
                                    <= -Bound.whp(given).ln()))
            .given("handover-built", "fresh-connected")
            .watching(OverlayEvents.BREAKS)
            .withHighProbability()
            .failsWith(BlindChurn.bound(MaintenanceBounds::runBreaks))
            .remark("This is our wording of the part of the theorem that a run can show directly.");

    static final Lemma OVERLAY_STEP = Lemma.of("Lemma 20", "overlay-step", "A routable series goes on")
            .states("If the series is routable so far and every node's JOIN is sent, then except"
                    + " with probability 1/n^k the next overlay is complete, and each side of each"
                    + " swarm has more than cλ/2 and fewer than 2cλ nodes, over 14/17 of them live.")
            .assuming(Hypotheses.OF_ROUTING)
            .given("swarm-size", "good-nodes", "handover-built", "introducers", "positions-hidden")
            .watching(Event.inLastRound(OverlayEvents::routable))
            .failsWith(BlindChurn.bound(MaintenanceBounds::stepFails))
            .remark("The proof ignores that an overlay lists nodes that have left since"
                    + " their JOINs started. Routable is checked with the sizes and the"
                    + " 14/17 that the proofs use, which is more than Definition 6 asks.");

    static final Lemma HANDOVER_BUILT = Lemma.of("Lemma 21", "handover-built", "The handover graph is built")
            .states("If the series is routable so far and every node's JOIN is sent,"
                    + " then except with probability 1/n^k, every live member hears of"
                    + " every node of the next overlay whose neighbourhood it is in.")
            .assuming(Hypotheses.OF_ROUTING)
            .given("routing-delivery")
            .forAllPoints(GeometricSteps::holdersOnBothSides)
            .inEveryCase(HandoverScenes.JOIN_IS_PASSED_ON)
            .watching(OverlayEvents.HANDOVER_GAP)
            .failsWith(BlindChurn.bound(MaintenanceBounds::handoverFails))
            .remark("The proof needs a live holder on each side of the new position,"
                    + " since no single holder knows all of its neighbourhood.");

    static final Lemma INTRODUCERS = Lemma.of("Lemma 22", "introducers", "Neighbours have introducers")
            .states("Two given neighbours of overlay i+1 have at least 14cλ/17 good introducers, which"
                    + " hear of both in round 2i+1 and stay for round 2i+2, except with probability 1/n^k.")
            .assuming(Hypotheses.OF_ROUTING)
            .forEach(enough("good introducers"), rounds -> OverlayEvents.introducersStaying(1, rounds))
            .withHighProbability()
            .failsWith(StrikeBounds::spoilsIntroducers)
            .isFalse(
                    Severity.WORDING,
                    "Good introducers must stay until round 2i+2, when a legal adversary"
                            + " sees their overlay and can remove an arc of it. They have sent by then,"
                            + " so live ones are enough. The proof also leaves out de Bruijn pairs.")
            .states("Two given neighbours of overlay i+1 have at least 14cλ/17 introducers"
                    + " that are live in round 2i+1, except with probability 1/n^k.")
            .given("handover-built")
            .forAllPoints(GeometricSteps::sharedArc)
            .inEveryCase(HandoverScenes.NEIGHBOURS_ARE_INTRODUCED)
            .forEach(enough("introducers"), rounds -> OverlayEvents.introducersStaying(0, rounds))
            .failsWith(BlindChurn.bound(MaintenanceBounds::fewIntroducers));

    static final Lemma POSITIONS_HIDDEN = Lemma.of("Lemma 23", "positions-hidden", "Churn cannot aim at a swarm")
            .states("Through round 2i+1, nothing that the adversary sees depends"
                    + " on the positions in overlay i, and so neither do its moves.")
            .assuming(
                    Hypotheses.LATE_EDGES,
                    Hypotheses.twoLambdaPlus(Parameter.CONTENT_LATE, 6, " by our JOIN timing"),
                    Hypotheses.FULL_BOOTSTRAP)
            .given("all-edges-used")
            .watching(TwinRuns.POSITIONS_SHOW)
            .caveat("our JOIN timing needs contents 2λ+6 rounds late, where the paper has 2λ+5")
            .remark("The lemma is informal, and is read as its proof does: the"
                    + " adversary is oblivious to an overlay until it is given up.");

    static final List<Lemma> LEMMAS = List.of(
            MATURITY_AGE,
            FRESH_SHARE,
            MAIN_THEOREM,
            OVERLAY_INTACT,
            OVERLAY_STEP,
            HANDOVER_BUILT,
            INTRODUCERS,
            POSITIONS_HIDDEN);

    static final Lemma LATENESS_TIGHT = Lemma.of(
                    "Not in the paper", "lateness-tight", "One round less of lateness is fatal")
            .states("With late=1, one legal strike removes over a quarter of some swarm while its"
                    + " overlay is in use, except with probability 1/n^k. The series is then not routable.")
            .assuming(
                    Hypothesis.of("late <= 1", given -> given.late() <= 1),
                    Hypotheses.HIGH_PROBABILITY,
                    Hypotheses.LARGE_NETWORK,
                    Hypotheses.LARGE_SWARMS,
                    Hypothesis.of("a budget of 4cλ or more", StrikeBounds::budgetSuffices))
            .watching(OverlayEvents.SURVIVES)
            .allowing(Bound::whpEachRound)
            .failsWith(StrikeBounds::fails)
            .caveat("here it is the strike that fails")
            .remark("The paper leaves a 1-late adversary to future work. This shows that it takes another protocol.");

    private Section4Maintenance() {}

    private static Limit freshNodesPer(int divisor) {
        return Limit.atMost("fresh nodes", given -> (double) given.nodes() / divisor)
                .failingAs("too-many-fresh");
    }

    private static Limit enough(String introducers) {
        return Limit.atLeast(introducers, MaintenanceBounds::enoughIntroducers)
                .failingAs("few-introducers")
                .ofA("de Bruijn pair");
    }
}
