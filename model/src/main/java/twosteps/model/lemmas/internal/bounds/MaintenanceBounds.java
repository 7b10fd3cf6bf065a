package twosteps.model.lemmas.internal.bounds;

import java.util.List;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameters;

/** The bounds of statements 19 to 22. */
public final class MaintenanceBounds {
    private MaintenanceBounds() {}

    /** Theorem 19, for one of nᵏ rounds. */
    public static Bound roundFailsFirst(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters).pow(2), stepFails(parameters).terms())
                .or(FreshBounds.samplingFails(parameters))
                .or(FreshBounds.someNodeLacksSponsors(parameters))
                .or(FreshBounds.someGiftFailsItsJoiner(parameters))
                .or(CongestionBounds.exceeded(parameters));
    }

    public static Bound aRoundWithChurnFails(Parameters parameters) {
        return roundFailsFirst(parameters).times(Math.max(0, parameters.rounds() - parameters.bootstrap()), "rounds");
    }

    public static Bound runBreaks(Parameters parameters) {
        return handoverFails(parameters)
                .or(FreshBounds.samplingFails(parameters))
                .or(FreshBounds.someNodeLacksSponsors(parameters))
                .or(FreshBounds.someGiftFailsItsJoiner(parameters))
                .times(parameters.rounds(), "rounds");
    }

    /** Lemma 20. */
    public static Bound stepFails(Parameters parameters) {
        return Bound.atMost(parameters, SwarmBounds.someSideHasTheWrongSize(parameters))
                .or(List.of(SwarmBounds.someSideIsDepleted(parameters), RoutingBounds.joinLost(parameters)));
    }

    /** Lemma 21. */
    public static Bound handoverFails(Parameters parameters) {
        return Bound.atMost(
                parameters, List.of(RoutingBounds.joinLost(parameters), SwarmBounds.someSideHasAtMost(0, parameters)));
    }

    /** Its counterpart in one-step. The JOINs that must reach a member could only be none if a swarm were empty. */
    public static Bound edgeIsUnknown(Parameters parameters) {
        return Bound.atMost(
                parameters, List.of(RoutingBounds.joinLost(parameters), SwarmBounds.someSwarmIsEmpty(parameters)));
    }

    /** Lemma 22. */
    public static Bound fewIntroducers(Parameters parameters) {
        return sharedArcIsThin(parameters).or(handoverFails(parameters).terms());
    }

    public static Bound sharedArcIsThin(Parameters parameters) {
        long enough = enoughIntroducers(parameters);
        return Bound.atMost(
                parameters,
                List.of(new Bound.Term(
                        "the shared arc has fewer than " + Words.count(enough, "live member"),
                        new Binomial(parameters.minVeterans(), 2 * SwarmBounds.radius(parameters))
                                .atMost(enough - 1))));
    }

    /** ⌈14cλ/17⌉. */
    public static long enoughIntroducers(Parameters parameters) {
        return Fractions.ceil(parameters.halfSwarm().multiply(14).divide(17));
    }
}
