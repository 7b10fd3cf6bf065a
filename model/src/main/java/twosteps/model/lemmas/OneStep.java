package twosteps.model.lemmas;

import java.util.List;
import java.util.stream.Stream;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.bounds.BlindChurn;
import twosteps.model.lemmas.internal.bounds.MaintenanceBounds;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.lemmas.internal.events.Sponsorships;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.overlay.internal.Links;

/**
 * Our protocol for the paper's open question: every hop is a handover, so an adversary may be only one round late. Its argument follows the
 * paper's, so most statements are one of the paper's with other numbers.
 */
final class OneStep {
    static final Lemma SWARM_PROPERTY = Section1Preliminaries.SWARM_PROPERTY
            .restatedAs(
                    "One-step 1",
                    "For every point p and every link, each node of S(p) knows each node of the next overlay in the swarm of p's image.")
            .titled("A swarm knows the swarms that follow it");

    static final Lemma JOINS_REACH_ALL = Lemma.of("One-step 2", "joins-reach-all", "JOINs go to all who must know")
            .states(
                    "Every member that has an edge to a node of the next overlay lies in the swarm of the target of one of that node's JOINs.")
            .forAllPoints(steps -> steps.joinsReachAll(Links::swarmsWithEdgeTo));

    static final Lemma ROUTING_DILATION = Section3Routing.ROUTING_DILATION
            .restatedAs(
                    "One-step 3",
                    "Every route ends within 2^−λ of its target, and every copy of a message lies in the swarm of its route's point. If a holder that knows all of S(p) makes the last send, then all live nodes of S(p), and no others, get the message exactly λ rounds after its start.")
            .titled("Routing takes exactly λ rounds")
            .given("swarm-property")
            .forAllPoints(GeometricSteps::lastHop);

    static final Lemma MATURITY_AGE =
            Section4Maintenance.MATURITY_AGE.restatedAs("One-step 4", "A node is a member from the age of λ+2 on.");

    static final Lemma FRESH_SHARE =
            Section4Maintenance.FRESH_SHARE.restatedAs("One-step 5", "In every round at most n/8 nodes are fresh.");

    static final Lemma POSITIONS_HIDDEN = Section4Maintenance.POSITIONS_HIDDEN.restatedAs(
            "One-step 6", "Through round s, nothing that the adversary sees depends on the positions in overlay s.");

    static final Lemma ROUTING_DELIVERY = Section3Routing.ROUTING_DELIVERY.restatedAs(
            "One-step 7",
            "A given message reaches all live nodes of its target's swarm after exactly λ rounds, except with probability 1/n^k.");

    static final Lemma ROUTING_CONGESTION = Section3Routing.ROUTING_CONGESTION.restatedAs(
            "One-step 8", Section3Routing.ROUTING_CONGESTION.best().text());

    static final Lemma ROUTING = Section3Routing.ROUTING.restatedAs(
            "One-step 9",
            "If each member starts t <= τ messages to uniform targets, all arrive after λ rounds except with probability 1/n^k, with the congestion of statement 8.");

    static final Lemma SAMPLING = Section3Routing.SAMPLING.restatedAs(
            "One-step 10", Section3Routing.SAMPLING.best().text());

    static final Lemma EDGES_KNOWN = Lemma.of("One-step 11", "edges-known", "Members hear of the next overlay")
            .states(
                    "If the series is routable so far and every node's JOINs are sent, then except with probability 1/n^k, every live member hears of every node of the next overlay that it has an edge to.")
            .assuming(Hypotheses.forOneStep(Hypotheses.OF_ROUTING))
            .given("joins-reach-all", "routing-delivery")
            .watching(OverlayEvents.EDGE_IS_UNKNOWN)
            .failsWith(BlindChurn.bound(MaintenanceBounds::edgeIsUnknown));

    static final Lemma OVERLAY_STEP = Section4Maintenance.OVERLAY_STEP
            .restatedAs("One-step 12", Section4Maintenance.OVERLAY_STEP.best().text())
            .given("swarm-size", "good-nodes", "edges-known", "positions-hidden");

    static final Lemma GIFTS_APART = Lemma.of("One-step 13", "gifts-apart", "A gift names nobody whom its host asks")
            .states(
                    "No member of a joiner's gift is asked by its host in the round of the join, for a joiner or for itself.")
            .forEach(
                    Limit.atMost("members of its gift that its host asked", given -> 0)
                            .failingAs("gift-shows")
                            .ofA("gift"),
                    Sponsorships::giftsThatShow);

    static final Lemma CONNECTIONS_HIDDEN = Section4FreshNodes.CONNECTIONS_HIDDEN
            .restatedAs(
                    "One-step 14",
                    "Through round t+1, nothing that the adversary sees depends on the tokens from which fresh nodes choose whom to ask in round t, except in that last round the edges of the hosts of round t-1.")
            .given("gifts-apart", "all-edges-used", "separate-pools");

    static final Lemma TOKEN_REACH = Section4FreshNodes.TOKEN_REACH.restatedAs(
            "One-step 15",
            "If every fresh node has had δ/2 sponsors so far, every token reaches every member and every fresh node of age 2 or more with the same probability as any other token, and that is at least 1/(32n).");

    static final Lemma SENDER_REACH = Section4FreshNodes.SENDER_REACH.restatedAs(
            "One-step 16", "Some token of each member reaches each such node with probability at least τ/(33n).");

    static final Lemma DISTINCT_TOKENS = Section4FreshNodes.DISTINCT_TOKENS.restatedAs(
            "One-step 17",
            "If every fresh node has had δ/2 sponsors so far, each of age 2 or more holds at least τ/100 distinct tokens, except with probability 1/n^k.");

    static final Lemma CONNECT_UNIFORM = Section4FreshNodes.CONNECT_UNIFORM.restatedAs(
            "One-step 18",
            "A fresh node of age 2 or more is as likely to ask any member that started tokens λ+1 rounds ago as any other.");

    static final Lemma GOOD_CONNECTIONS = Section4FreshNodes.GOOD_CONNECTIONS.restatedAs(
            "One-step 19",
            "If every fresh node has had δ/2 sponsors so far, each asks at least δ/2 members that are live in the next round, except with probability 1/n^k.");

    static final Lemma CONNECT_MEAN = Section4FreshNodes.CONNECT_MEAN.restatedAs(
            "One-step 20", Section4FreshNodes.CONNECT_MEAN.best().text());

    static final Lemma CONNECT_MAX = Section4FreshNodes.CONNECT_MAX.restatedAs(
            "One-step 21", Section4FreshNodes.CONNECT_MAX.best().text());

    static final Lemma FRESH_CONNECTED = Section4FreshNodes.FRESH_CONNECTED.restatedAs(
            "One-step 22",
            "If every fresh node has had δ/2 live sponsors so far, then every fresh node has them in this round too, except with probability 1/n^k. They need not stay for the next.");

    static final Lemma CONGESTION = Section4FreshNodes.CONGESTION.restatedAs(
            "One-step 23", Section4FreshNodes.CONGESTION.best().text());

    static final Lemma EVERYONE_CAN_SEND = Section1Preliminaries.EVERYONE_CAN_SEND.restatedAs(
            "One-step 24",
            "A fresh node of age 2 or more that had δ/2 sponsors hands its message to the members that it asks for slots. One of them routes it, and it arrives after λ+1 rounds except with probability 1/n^k.");

    static final Lemma MAIN_THEOREM = Section4Maintenance.MAIN_THEOREM
            .restatedAs(
                    "One-step theorem",
                    "Against an adversary that is one round late, for n^k rounds the members form a routable series, each fresh node is known by δ/2 of them, and congestion is that of statement 23, except with probability 1/n^k. For that, each round may be the first to fail with probability 1/n^(2k).")
            .caveat("the calculation is for each one of the n^k rounds");

    static final Lemma OVERLAY_INTACT = Section4Maintenance.OVERLAY_INTACT
            .restatedAs(
                    "One-step theorem",
                    "Except with probability 1/n^k, in every round of a run every JOIN has a live holder, every live member has all its edges into the next overlay, and every fresh node is in a live member's slots.")
            .given("edges-known", "fresh-connected");

    static final List<Lemma> FROM_THE_PAPER = Stream.of(
                    List.of(
                            Section1Preliminaries.NA_CORRELATION,
                            Section1Preliminaries.NA_UNION,
                            Section1Preliminaries.NA_MONOTONE,
                            Section1Preliminaries.CHERNOFF_UPPER,
                            Section1Preliminaries.CHERNOFF_LOWER,
                            Section1Preliminaries.CHERNOFF_LARGE,
                            Section1Preliminaries.SWARM_SIZE),
                    Section2Impossibility.LEMMAS,
                    List.of(Section3Routing.GOOD_NODES, Section3Routing.ZERO_ONE, Section3Routing.TRAJECTORY_LOAD))
            .flatMap(List::stream)
            .toList();

    static final List<Lemma> LEMMAS = List.of(
            SWARM_PROPERTY,
            JOINS_REACH_ALL,
            ROUTING_DILATION,
            MATURITY_AGE,
            FRESH_SHARE,
            POSITIONS_HIDDEN,
            ROUTING_DELIVERY,
            ROUTING_CONGESTION,
            ROUTING,
            SAMPLING,
            EDGES_KNOWN,
            OVERLAY_STEP,
            GIFTS_APART,
            CONNECTIONS_HIDDEN,
            TOKEN_REACH,
            SENDER_REACH,
            DISTINCT_TOKENS,
            CONNECT_UNIFORM,
            GOOD_CONNECTIONS,
            CONNECT_MEAN,
            CONNECT_MAX,
            FRESH_CONNECTED,
            CONGESTION,
            EVERYONE_CAN_SEND,
            MAIN_THEOREM,
            OVERLAY_INTACT);

    private OneStep() {}
}
