package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.ideal.FreshNodesAlone;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Parameters;

/** What a node that is not yet a member cannot do, and when that ends. */
public final class FreshNodeEvents {
    public static final Event<?> SOMEONE_HAS_NO_POSITION = Event.of(
            (trial, round) -> trial.noting("join", joiners(round).findAny().isPresent())
                    .failing(round.freshNodes().stream()
                            .findFirst()
                            .map(node -> round.violation(
                                    "no-position", "node " + node + " has no swarm to start a message in"))),
            "join");

    public static final Event<?> JOINER_IS_OUT_OF_REACH = Event.of(
            (trial, round) -> trial.noting("join", joiners(round).findAny().isPresent())
                    .failing(joiners(round)
                            .findFirst()
                            .filter(node -> round.tokensOf(node).isEmpty())
                            .map(node -> round.violation(
                                    "unreachable", "no token can reach node " + node + ", which has just joined"))),
            "join");

    public static final Event<?> SOMEONE_STARTS_NO_TOKEN = Event.of(
            (trial, round) -> trial.noting("fresh node", !round.freshNodes().isEmpty())
                    .failing(silent(round)
                            .findFirst()
                            .map(node -> round.violation(
                                    "no-tokens", "fresh node " + node + " starts no token, so it reaches nobody"))),
            "fresh node");

    /** A CONNECT needs a token. */
    public static final Event<?> SOMEONE_CANNOT_BE_ASKED = Event.of(
            (trial, round) -> round.freshNodes().stream()
                    .filter(node -> !round.askedFor(node).isEmpty())
                    .findFirst()
                    .map(asker -> trial.noting("CONNECT", true)
                            .failing(silent(round)
                                    .filter(node -> !node.equals(asker))
                                    .findFirst()
                                    .map(node -> round.violation(
                                            "never-asked",
                                            "node " + asker + " asks members, and cannot ask node " + node))))
                    .orElse(trial),
            "CONNECT");

    /** The care of fresh nodes runs alone, with an ideal sampler. */
    public static final Event<?> FORGOTTEN_WITH_AN_IDEAL_SAMPLER = Event.following(
            Optional.<FreshNodesAlone>empty(),
            (care, round) -> Optional.of(
                    care.orElseGet(() -> FreshNodesAlone.start(round.setup())).next(round.world())),
            (trial, care, round) -> trial.noting("joiner", !round.freshNodes().isEmpty())
                    .failing(care.flatMap(FreshNodesAlone::broken).map(Violation::of)),
            "joiner");

    private FreshNodeEvents() {}

    /** Some node becomes a member at another age than this, or in the paper's protocol a round later. */
    public static Event<?> maturesAtAnotherAge(ToIntFunction<Parameters> leastAge) {
        return Event.following(
                        Recent.NONE,
                        Recent::then,
                        (soFar, rounds, round) -> {
                            int youngest = leastAge.applyAsInt(round.parameters());
                            int oldest = youngest + round.parameters().scheme().roundsPerOverlay() - 1;
                            List<Integer> waiting = rounds.before(1).stream()
                                    .flatMap(before -> before.freshNodes().stream())
                                    .filter(round.roster()::contains)
                                    .toList();
                            return Trial.fold(
                                    soFar,
                                    waiting,
                                    (trial, node) -> trial.noting("matured node", round.isMember(node))
                                            .failingIf(
                                                    round.isMember(node)
                                                            ? round.age(node) < youngest
                                                            : round.age(node) >= oldest,
                                                    () -> round.violation(
                                                            "wrong-age",
                                                            "node " + node + " is "
                                                                    + (round.isMember(node) ? "already" : "not yet")
                                                                    + " a member at age " + round.age(node))));
                        },
                        "matured node")
                .gauged((trial, round) -> trial.approaching(
                        new CloseCalls.Gauge(
                                "rounds of age of a fresh node",
                                leastAge.applyAsInt(round.parameters())
                                        + round.parameters().scheme().roundsPerOverlay()
                                        - 2,
                                false),
                        round,
                        round.freshNodes().stream().mapToInt(round::age).max().orElse(0)));
    }

    static Stream<Integer> joiners(Round round) {
        return round.moves().stream().filter(Move.Join.class::isInstance).map(Move::node);
    }

    private static Stream<Integer> silent(Round round) {
        return round.freshNodes().stream()
                .filter(node -> round.world().contents().tokensBy(node).isEmpty());
    }
}
