package twosteps.suite.attacks;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Schedule;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** Lemmas 7 to 9. The last two show that two of the paper's rules are needed, so each runs without one of them. */
public enum Attack {
    /** Lemma 7: replaces all initial nodes, within the rules. */
    FULL_TURNOVER,
    /** Lemma 8: with late = 0, removes everyone whom a newcomer sends to before they can receive it. */
    NO_ZERO_LATE,
    /** Lemma 9: with hosts one round old, passes stale contacts down a chain of newcomers. */
    NO_INSTANT_JOIN;

    /**
     * How an attack ended.
     *
     * @param succeeded whether all initial nodes are gone and the victim, if there is one, is isolated
     * @param rounds the rounds that it took after the bootstrap, or after which it gave up
     */
    public record Aftermath(boolean succeeded, int rounds, OptionalInt victim, Schedule moves) {}

    /** Runs the attack under its own rules, which include the target's churn budget. */
    public Aftermath against(Target<?, ?> target, long seed) {
        Parameters parameters =
                this == NO_ZERO_LATE ? target.parameters().with(Parameter.LATE, 0) : target.parameters();
        ChurnRules rules = new ChurnRules(parameters);
        return play(target, parameters, this == NO_INSTANT_JOIN ? rules.withInstantJoins() : rules, seed);
    }

    /**
     * Runs the attack with no rule relaxed.
     *
     * @throws twosteps.model.churn.IllegalMoveException for the attacks that need that
     */
    public Aftermath underThePapersRules(Target<?, ?> target, long seed) {
        return play(target, target.parameters(), new ChurnRules(target.parameters()), seed);
    }

    private <S, M> Aftermath play(Target<S, M> target, Parameters parameters, ChurnRules rules, long seed) {
        Setup setup = new Setup(parameters, seed);
        Network<S, M> network = Network.of(Roster.initial(parameters.initialNodes()), target.initialState());
        Knowledge knowledge = new Knowledge(network.roster());
        Siege siege = new Siege(this);
        Map<Integer, List<Move>> moves = new HashMap<>();
        Deque<Topology> hidden = new ArrayDeque<>();
        int lastRound = parameters.bootstrap() + 2 * turnoverRounds(parameters) + parameters.window();
        for (int round = 0; ; round++) {
            Optional<Topology> visible =
                    hidden.size() > parameters.late() ? Optional.of(hidden.remove()) : Optional.empty();
            List<Move> chosen = siege.moves(new Observation(
                    parameters,
                    round,
                    network.roster(),
                    visible,
                    Optional.empty(),
                    setup.coins("adversary").at(round)));
            Churn churn = new Churn(round, rules.apply(network.roster(), round, chosen), chosen);
            moves.put(round, chosen);
            network = network.next(target.protocol(), churn, setup.nodeCoins(round));
            hidden.add(network.topology(round));
            knowledge.after(churn, hidden.getLast(), target.name());
            boolean succeeded = !Siege.initialNodesRemain(churn.roster(), parameters)
                    && siege.victim().stream().allMatch(knowledge::isolates);
            if (succeeded || round == lastRound) {
                return new Aftermath(succeeded, round + 1 - parameters.bootstrap(), siege.victim(), Schedule.of(moves));
            }
        }
    }

    /** Lemma 7's limit: a window for each share α of the initial nodes. */
    public static int turnoverRounds(Parameters parameters) {
        int share = Math.max(1, parameters.nodes() - parameters.minVeterans());
        return (parameters.initialNodes() + share - 1) / share * parameters.window();
    }
}
