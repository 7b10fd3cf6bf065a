package twosteps.model.churn;

import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;

/**
 * All that the adversary knows at the start of a round. Neither the seed nor the position hash can be reached from it.
 *
 * @param roster the nodes of the previous round
 * @param topology the newest visible edges, those of round − late − 1; older ones came with earlier observations
 * @param contents the newest visible contents and states, those of round − content-late
 * @param coins the adversary's own coins for this round, independent of the protocol's
 */
public record Observation(
        Parameters parameters,
        int round,
        Roster roster,
        Optional<Topology> topology,
        Optional<Contents> contents,
        Coins coins) {

    /**
     * The edges of the previous round, for an adversary that cannot do with older ones.
     *
     * @throws IllegalMoveException unless late = 0
     */
    public Topology currentTopology() {
        return topology.filter(edges -> edges.round() == round - 1)
                .orElseThrow(() -> new IllegalMoveException(
                        Rule.LATENESS,
                        round,
                        0,
                        "the edges of round " + (round - 1) + " are hidden until round "
                                + (round + parameters.late())));
    }

    /** A new, empty plan for this round. */
    public Plan plan() {
        return new Plan(parameters, roster, round, coins.named("hosts"));
    }
}
