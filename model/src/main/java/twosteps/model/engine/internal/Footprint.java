package twosteps.model.engine.internal;

import twosteps.model.engine.Engine;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Announcing;

/** Rough upper estimates of what one run costs, known before it starts. They assume churn at the full budget. */
public final class Footprint {
    /** Not the heap's size, since a seed must stand for the same run on every machine. */
    private static final double BEYOND_THE_SWARM_ENGINE = 0x1p39;

    private Footprint() {}

    /** The engine that computes a run when this one is asked for. */
    public static Engine engineFor(Engine asked, Parameters parameters) {
        return asked == Engine.SWARM && bytes(asked, parameters) > BEYOND_THE_SWARM_ENGINE ? Engine.LARGE : asked;
    }

    /** The heap that a run needs. */
    public static double bytes(Engine engine, Parameters parameters) {
        double edgeRounds = kept(parameters.late() + 1, parameters) + 2;
        double contentRounds = kept(parameters.contentLate(), parameters) + 2;
        double nodes = parameters.maxNodes();
        double connects = fresh(parameters) * Math.min(parameters.connections(), nodes);
        if (engine == Engine.REFERENCE) {
            double started = nodes * parameters.tokensPerRound() + connects;
            double perRound = 100 * started + 100 * nodes * swarm(parameters);
            return copiesPerRound(parameters) * (8 + 7 * edgeRounds) + perRound * (contentRounds + parameters.window());
        }
        if (engine == Engine.LARGE) {
            // Besides the rounds whose edges are yet to show, CONNECTs are kept for gifts, for slots, and for the
            // lemmas.
            return 60 * nodes * Math.max(contentRounds, parameters.window())
                    + (4 * connects + 200 * fresh(parameters)) * (edgeRounds + 2);
        }
        double perRound = 28 * nodes + 4 * connects;
        double pools = fresh(parameters) * (200 + 3.0 * parameters.tokensPerRound());
        return 1.2 * (perRound * Math.max(contentRounds, parameters.window()) + 3 * perRound * edgeRounds + 2 * pools);
    }

    /** The copies that the reference engine delivers in a run. */
    public static double copies(Parameters parameters) {
        return copiesPerRound(parameters) * parameters.rounds();
    }

    private static double copiesPerRound(Parameters parameters) {
        double swarm = swarm(parameters);
        double joins = (parameters.maxNodes() + fresh(parameters) * parameters.connections())
                * Announcing.joinsForANode(parameters)
                / parameters.scheme().roundsPerOverlay();
        double started = (double) parameters.maxNodes() * parameters.tokensPerRound() + joins;
        double neighbours = neighbours(parameters);
        double routing = started
                * swarm
                * ((parameters.scheme().dilation(parameters.lambda()) - 2.0) * parameters.copiesPerHop() + swarm);
        return routing + parameters.maxNodes() * neighbours * neighbours;
    }

    /** The mean number of a member's edges into an overlay. */
    public static double neighbours(Parameters parameters) {
        return Math.min(Links.sides(Links.of(parameters)) / 2.0 * swarm(parameters), parameters.maxNodes());
    }

    private static double swarm(Parameters parameters) {
        double mean = 2 * parameters.halfSwarm().doubleValue() * parameters.maxNodes() / parameters.nodes();
        return Math.min(mean + 1, parameters.maxNodes());
    }

    private static double fresh(Parameters parameters) {
        return parameters.maxNodes() - parameters.minVeterans();
    }

    private static int kept(int delay, Parameters parameters) {
        return Math.max(0, Math.min(delay, parameters.rounds() - delay));
    }
}
