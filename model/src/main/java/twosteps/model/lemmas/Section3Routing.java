package twosteps.model.lemmas;

import java.util.List;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.bounds.BlindChurn;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.lemmas.internal.bounds.GoodNodeBounds;
import twosteps.model.lemmas.internal.bounds.RoutingBounds;
import twosteps.model.lemmas.internal.events.Dilation;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.lemmas.internal.events.Route;
import twosteps.model.lemmas.internal.events.RoutingEvents;
import twosteps.model.lemmas.internal.events.SamplingEvents;
import twosteps.model.lemmas.internal.events.SceneEvents;
import twosteps.model.lemmas.internal.events.TrajectoryStep;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.lemmas.internal.probability.Association;
import twosteps.model.overlay.HandoverGraph;

/** Routing and sampling: statements 10 to 18. */
final class Section3Routing {
    static final Lemma HANDOVER_PROPERTY = Lemma.of("Lemma 10", "handover-property", "A swarm knows its successor")
            .states("For every point p, each node of S(p) knows each node of the"
                    + " next overlay's S(p), and so each side knows its successor.")
            .forAllPoints(GeometricSteps::handoverProperty)
            .inEveryCase(SceneEvents.swarmsKnowTheirSuccessors(HandoverGraph::viewFrom))
            .remark("Definition 5's rule for edges covers the nodes that are"
                    + " only in the next overlay, and its set of vertices must too.");

    static final Lemma ROUTING = Lemma.of("Theorem 11", "routing", "Routing works under churn")
            .states("On a routable series, if each node starts t messages to uniform targets, all arrive after"
                    + " 2λ+2 rounds with the congestion O(t log n) of Lemma 17, except with probability 1/n^k.")
            .assuming(Hypotheses.OF_ROUTING)
            .watching(RoutingEvents.someMessageIsLost(1))
            .withHighProbability()
            .expects(CongestionBounds::lastSend)
            .isFalse(
                    Severity.SUBSTANTIVE,
                    "Its congestion is that of Lemma 17, which leaves"
                            + " out the last send. That alone is of order t·log² n.")
            .states("If each member starts t <= τ messages to uniform targets, all arrive after 2λ+2 rounds"
                    + " except with probability 1/n^k. The congestion is that of the repaired Lemma 17.")
            .given("routing-dilation", "routing-delivery", "routing-congestion")
            .watching(RoutingEvents.someMessageIsLost(Long.MAX_VALUE))
            .failsWith(BlindChurn.bound(RoutingBounds::someMessageLost))
            .expects(CongestionBounds::everySend);

    static final Lemma ROUTING_DILATION = Lemma.of("Lemma 12", "routing-dilation", "Routing takes exactly 2λ+2 rounds")
            .states("Every copy of a message lies in the swarm of its trajectory's point. If it is not"
                    + " churned out, which is read as a holder in S(p) making the last send, then all"
                    + " live nodes of S(p), and no others, get it exactly 2λ+2 rounds after its start.")
            .given("swarm-property", "handover-property")
            .watching(Dilation.COPY_STRAYS)
            .inEveryCase(Route.ENDS_NEAR_ITS_TARGET)
            .forAllPoints(GeometricSteps::firstAndLastSend)
            .remark("The proof takes the last swarm of the trajectory to be adjacent to the"
                    + " target's. It need not be, but its nodes know the target's swarm between them.");

    static final Lemma GOOD_NODES = Lemma.of("Lemma 13", "good-nodes", "Most nodes of a swarm stay")
            .states("Of cλ/2 or more nodes drawn uniformly, more than 14/17 are good,"
                    + " which is to stay for the next round, except with probability 1/n^k.")
            .assuming(Hypotheses.LARGE_SWARMS, Hypotheses.PAPERS_CHURN)
            .forEach(
                    Limit.atLeast("good nodes", GoodNodeBounds::enough)
                            .failingAs("too-few-good")
                            .ofA("departed entry"),
                    OverlayEvents::goodNodesNextToZero)
            .failsWith(GoodNodeBounds::worstDraw)
            .remark("The proof drops a divisor from Chernoff's bound. The exact tail is small enough without it.");

    static final Lemma ROUTING_DELIVERY = Lemma.of("Lemma 14", "routing-delivery", "A message arrives")
            .states("A given message reaches all live nodes of its target's swarm"
                    + " after exactly 2λ+2 rounds, except with probability 1/n^k.")
            .assuming(Hypotheses.OF_ROUTING)
            .given("routing-dilation", "maturity-age", "positions-hidden")
            .watching(RoutingEvents.someMessageIsLost(1))
            .failsWith(BlindChurn.bound(RoutingBounds::oneMessageLost))
            .remark("The induction of the proof keeps half of the good nodes as holders,"
                    + " and then counts on half of all nodes. All nodes of the target's"
                    + " swarm are read as the live ones, since no other can receive.");

    static final Lemma ZERO_ONE = Lemma.of("Lemma 15", "zero-one", "Bits with sum one are associated")
            .states("Zero-one variables that always add up to 1 are negatively associated.")
            .inEveryCase(Association.ofBitsWithSum(1));

    static final Lemma TRAJECTORY_LOAD = Lemma.of("Lemma 16", "trajectory-load", "Trajectories spread evenly")
            .states("If each of n nodes at uniform positions starts φ messages to uniform"
                    + " targets, the number that are in an interval I at step j is a sum of"
                    + " independent bits, with the mean kn|I|. This φ is not that of the joiners.")
            .inEveryCase(TrajectoryStep.independent(TrajectoryStep.OF_THE_OVERLAY))
            .isFalse(
                    Severity.SUBSTANTIVE,
                    "The messages of one node share their start, so they are not independent:"
                            + " at step 0 their number is a multiple of φ. The k in the mean should be φ.")
            .states("Given the positions, that number is a sum of independent"
                    + " bits, and its mean over the positions is φn|I|.")
            .inEveryCase(TrajectoryStep.uniform(TrajectoryStep.OF_THE_OVERLAY));

    static final Lemma ROUTING_CONGESTION = Lemma.of("Lemma 17", "routing-congestion", "Routing's congestion")
            .states("If each node starts t messages to uniform targets,"
                    + " a node expects at most 24rtcλ copies in a round.")
            .assuming(Hypotheses.LARGE_SWARMS, Hypotheses.SWARMS_FIT)
            .expects(CongestionBounds::lastSend)
            .isFalse(
                    Severity.SUBSTANTIVE,
                    "The proof leaves out the last send, which gives a node"
                            + " about 4t(cλ)² copies. That is over the limit once cλ > 6r.")
            .states("If each member starts t messages to uniform targets, a node expects at most"
                    + " 24rtcλ copies in every send but the last, and at most 6t(cλ)² in the last.")
            .assuming(Hypotheses.LARGE_SWARMS, Hypotheses.SWARMS_FIT, Hypotheses.PAPERS_CHURN)
            .given("routing-dilation", "trajectory-load", "maturity-age")
            .expects(CongestionBounds::everySend);

    static final Lemma SAMPLING = Lemma.of("Lemma 18", "sampling", "Sampling is nearly uniform")
            .states("On a routable series, a sample reaches each live node"
                    + " with a probability from 1/(4n) to 5/n, whoever sends it.")
            .assuming(Hypotheses.OF_ROUTING)
            .watching(SamplingEvents.outOfRange(round -> round.roster().nodes()))
            .isFalse(
                    Severity.WORDING,
                    "The lemma speaks of all live nodes, and one that is not yet in the"
                            + " overlay cannot be sampled. Its uses show that members are meant.")
            .states("Except with probability 1/n^k, a given sample is delivered, and its overlay"
                    + " picks each live member with a probability from 1/(4n) to 5/n, whoever sends it.")
            .given("routing-delivery")
            .watching(SamplingEvents.outOfRange(Round::members))
            .failsWith(BlindChurn.bound(RoutingBounds::sampleFails));

    static final List<Lemma> LEMMAS = List.of(
            HANDOVER_PROPERTY,
            ROUTING,
            ROUTING_DILATION,
            GOOD_NODES,
            ROUTING_DELIVERY,
            ZERO_ONE,
            TRAJECTORY_LOAD,
            ROUTING_CONGESTION,
            SAMPLING);

    private Section3Routing() {}
}
