package twosteps.model.lemmas.internal.bounds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Comparison;
import twosteps.model.lemmas.internal.ValueRange;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.internal.Announcing;

/** How many copies a node receives in one round. */
public final class CongestionBounds {
    private CongestionBounds() {}

    /** Lemma 17 as printed. */
    public static Comparison lastSend(Parameters parameters) {
        return new Comparison(
                        "in the last send a node expects %s copies for each t",
                        ValueRange.atLeast(leastDelivered(parameters)), ValueRange.atMost(printedLimit(parameters)))
                .by(
                        "No adversary is needed. Each member starts t messages. In a message's last send nearly every node of a swarm holds it, and sends it to the whole swarm, of about "
                                + Words.number(2 * parameters.halfSwarm().doubleValue())
                                + " nodes, where the lemma counts r = " + parameters.copiesPerHop()
                                + " copies. So a node gets the square of that size for each t.");
    }

    /** Lemma 17 as repaired. */
    public static Comparison everySend(Parameters parameters) {
        ValueRange share = atAllSizes(
                parameters,
                each -> Math.max(
                        meanForwarded(each) / printedLimit(each),
                        meanDelivered(each) / (6 * each.halfSwarm().pow(2).doubleValue())));
        return new Comparison(
                "in any send a node expects %s times the copies that are allowed", share, ValueRange.atMost(1));
    }

    /** Lemma 33. */
    public static Bound someNodeExceedsTheLimit(Parameters parameters) {
        return Bound.atMost(parameters, SwarmBounds.someSideHasTheWrongSize(parameters))
                .times(parameters.lambda() + 3.0, "overlays")
                .or(exceeded(parameters))
                .or(RequestBounds.someMemberOverflows(parameters).terms());
    }

    /** The constant of its O(log³ n), for the paper's c, r, δ and τ. */
    public static Comparison constantOfTheLimit(Parameters given) {
        Parameters papers = Preset.PAPER
                .parameters()
                .with(given.scheme())
                .with(given.overlay())
                .with(Stream.of(Parameter.N, Parameter.K, Parameter.KAPPA)
                        .collect(Collectors.toMap(key -> key, given::get)));
        ValueRange constant = atAllSizes(
                papers,
                each -> limit(each)
                        / each.get(Parameter.K).multiply(each.lambda()).pow(3).doubleValue());
        return new Comparison("the limit is %s times (kλ)³ copies a round", constant, ValueRange.atMost(3e11));
    }

    private static double printedLimit(Parameters parameters) {
        return 24.0 * parameters.copiesPerHop() * parameters.halfSwarm().doubleValue();
    }

    private static ValueRange atAllSizes(Parameters smallest, ToDoubleFunction<Parameters> quantity) {
        return ValueRange.atMost(
                Sizes.from(smallest).mapToDouble(quantity).max().orElseThrow());
    }

    /** The expected copies per listed node in a send to r nodes, when each member has started one message. */
    public static double meanForwarded(Parameters parameters) {
        return sendersPerNode(parameters) * parameters.copiesPerHop() * meanSwarm(parameters);
    }

    /** The same for the last send, in which every holder sends to the whole swarm. */
    public static double meanDelivered(Parameters parameters) {
        double swarm = meanSwarm(parameters);
        return sendersPerNode(parameters) * (swarm * swarm + swarm);
    }

    /** The expected copies per listed node in a round of the whole protocol, with every step of routing in flight. */
    public static double meanOfProtocol(Parameters parameters) {
        double tokens = parameters.tokensPerRound();
        double joins = Announcing.joinsForANode(parameters)
                * (1
                        + (double) FreshBounds.mostFresh(parameters)
                                * parameters.connections()
                                / parameters.minVeterans());
        double forwarded = (tokens + joins) * (dilation(parameters) - 1) * meanForwarded(parameters);
        if (parameters.scheme() == Scheme.ONE_STEP) {
            // A token's last holders send one copy each, and nobody is introduced.
            return forwarded
                    + joins * meanDelivered(parameters)
                    + tokens * sendersPerNode(parameters) * meanSwarm(parameters);
        }
        double neighbours =
                Math.min(Links.sides(Links.of(parameters)) / 2.0 * meanSwarm(parameters), parameters.maxNodes());
        return forwarded + (tokens + joins) * meanDelivered(parameters) + neighbours * neighbours;
    }

    /** A lower limit for the last send without churn, where nearly all of a swarm hold a message. */
    public static double leastDelivered(Parameters parameters) {
        ListedNodes listed = ListedNodes.withoutChurn(parameters);
        double mean = 2 * SwarmBounds.radius(parameters) * listed.good();
        return DoubleStream.of(0.98, 0.9, 0.75, 0.5)
                .map(share -> {
                    long live = Math.max(1, (long) (share * mean));
                    long holders = Math.max(1, (long) (share * live));
                    return Bound.sum(RoutingBounds.losesHolders(parameters, listed, live, holders))
                                    .complement()
                                    .value()
                            * holders
                            * live;
                })
                .max()
                .orElseThrow();
    }

    /** The explicit O(log³ n): forwarded copies, last sends, tokens passed on, introductions and CONNECTs. */
    public static double limit(Parameters parameters) {
        double side = (double) SwarmBounds.tooMany(parameters);
        double delta = parameters.connections();
        double sides = parameters.scheme() == Scheme.TWO_STEP ? Links.sides(Links.of(parameters)) : 0;
        return 2 * forwarded(parameters)
                + (2 * side + delta) * load(parameters)
                + sides * (sides + 2) * side * side
                + 2 * delta;
    }

    /** The ways in which some node exceeds the limit although all sides of swarms have the sizes of Lemma 6. */
    public static List<Bound.Term> exceeded(Parameters parameters) {
        // The JOINs for one fresh node share a target, so they count as one weight of up to δ in Chernoff's bound.
        LogProbability crowded = LogProbability.ofLn(
                -meanLoad(parameters) / (3.0 * parameters.connections() * Announcing.joinsForANode(parameters)));
        LogProbability unlucky = LogProbability.ofLn(-forwarded(parameters) / 3);
        return List.of(
                new Bound.Term(
                                "twice the expected trajectories pass a node in one step",
                                crowded.times(dilation(parameters) + 1))
                        .times(parameters.maxNodes(), "nodes"),
                new Bound.Term("a node gets twice its share of their copies", unlucky)
                        .times(parameters.maxNodes(), "nodes"));
    }

    private static double forwarded(Parameters parameters) {
        double holdersPerRecipient = (double) SwarmBounds.tooMany(parameters) / (SwarmBounds.tooFew(parameters) + 1);
        return (dilation(parameters) - 1) * load(parameters) * parameters.copiesPerHop() * holdersPerRecipient;
    }

    /** The trajectories of one round's messages that pass within ρ of a node in one step, its own JOINs among them. */
    private static double load(Parameters parameters) {
        return 2 * meanLoad(parameters) + (double) parameters.connections() * Announcing.joinsForANode(parameters);
    }

    private static double meanLoad(Parameters parameters) {
        double messages = parameters.tokensPerRound()
                + (2.0 * parameters.connections() + 1) * Announcing.joinsForANode(parameters);
        return 2.0 * SwarmBounds.tooMany(parameters) * parameters.maxNodes() / parameters.nodes() * messages;
    }

    private static double meanSwarm(Parameters parameters) {
        return 1 + 2 * SwarmBounds.radius(parameters) * parameters.maxNodes();
    }

    private static double sendersPerNode(Parameters parameters) {
        return (double) parameters.maxNodes() / parameters.minVeterans();
    }

    private static double dilation(Parameters parameters) {
        return parameters.scheme().dilation(parameters.lambda());
    }
}
