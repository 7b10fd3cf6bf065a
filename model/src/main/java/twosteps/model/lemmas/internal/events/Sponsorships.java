package twosteps.model.lemmas.internal.events;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.internal.Ids;
import twosteps.model.lemmas.Limit;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Count;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.bounds.FreshBounds;

/** What Lemmas 24, 27 and 28 count for each fresh node. */
public final class Sponsorships {
    private Sponsorships() {}

    /** The sponsors of a round that stay for the next. In one-step they need not. */
    public static Stream<Count> goodSponsors(Recent rounds) {
        return staying(roundsAsSponsor(rounds) - 1, rounds, then -> then.now().freshNodes(), Round::sponsorsOf);
    }

    /** The tokens of the nodes that had δ/2 sponsors a round ago. */
    public static Stream<Count> tokens(Recent rounds) {
        return sponsoredBefore(rounds).stream()
                .map(node -> Count.of(node, rounds.now().tokensOf(node).size()));
    }

    /** The members that those nodes ask and that stay for two more rounds, or in one-step for one. */
    public static Stream<Count> goodConnections(Recent rounds) {
        return staying(roundsAsSponsor(rounds), rounds, Sponsorships::sponsoredBefore, Round::askedFor);
    }

    /** The same for the nodes of age 1, which ask the members of their gift. */
    public static Stream<Count> goodMembersOfGifts(Recent rounds) {
        return staying(
                roundsAsSponsor(rounds),
                rounds,
                then -> then.before(1).filter(Sponsorships::allAreSponsored).isEmpty()
                        ? List.of()
                        : aged(1, 1, then.now()),
                Round::askedFor);
    }

    /** For each joiner of the round before, how many of its gift its host asked then. */
    public static Stream<Count> giftsThatShow(Recent rounds) {
        return rounds.before(1).stream()
                .flatMap(then -> then.world().churn().joinersByHost().entrySet().stream()
                        .flatMap(host -> {
                            Set<Integer> asked = Stream.concat(host.getValue().stream(), Stream.of(host.getKey()))
                                    .flatMap(node -> then.askedFor(node).stream())
                                    .collect(Collectors.toSet());
                            return host.getValue().stream()
                                    .filter(rounds.now().roster()::contains)
                                    .map(joiner -> Count.of(
                                            joiner, Ids.count(rounds.now().tokensOf(joiner), asked::contains)));
                        }))
                .sorted(Comparator.comparingInt(count -> count.node().orElseThrow()));
    }

    private static int roundsAsSponsor(Recent rounds) {
        return rounds.now().parameters().scheme().roundsPerOverlay();
    }

    /** A run's first count of the good sponsors of a node of age 3 or more, while Lemma 24's induction holds. */
    public static Event<?> firstGoodSponsorsFromAgeThree(Limit limit) {
        return limit.onFirst(
                new Induction(Recent.NONE, Integer.MAX_VALUE), Induction::then, Induction::goodSponsorsFromAgeThree);
    }

    /** The rounds so far, and the first in which a node had too few sponsors. */
    private record Induction(Recent rounds, int firstLapse) {
        Induction then(Round round) {
            return new Induction(
                    rounds.then(round), allAreSponsored(round) ? firstLapse : Math.min(firstLapse, round.number()));
        }

        /** From the age of three on, a node's sponsors stem from tokens that its own sponsors gave it. */
        Stream<Count> goodSponsorsFromAgeThree() {
            return staying(
                    roundsAsSponsor(rounds) - 1,
                    rounds,
                    then -> then.now().number() > firstLapse ? List.of() : aged(3, Integer.MAX_VALUE, then.now()),
                    Round::sponsorsOf);
        }
    }

    static List<Integer> aged(int least, int most, Round round) {
        return round.freshNodes().stream()
                .filter(node -> round.age(node) >= least && round.age(node) <= most)
                .toList();
    }

    static boolean allAreSponsored(Round round) {
        return round.freshNodes().stream().allMatch(node -> isSponsored(node, round));
    }

    private static boolean isSponsored(int node, Round round) {
        return round.sponsorsOf(node).size() >= FreshBounds.halfOfDelta(round.parameters());
    }

    private static List<Integer> sponsoredBefore(Recent rounds) {
        return rounds.before(1)
                .map(before -> rounds.now().freshNodes().stream()
                        .filter(node -> rounds.now().age(node) > 1 && isSponsored(node, before))
                        .toList())
                .orElse(List.of());
    }

    /** For some nodes of an earlier round, how many of their members are still live. The end of a run settles all that is open. */
    private static Stream<Count> staying(
            int wait,
            Recent rounds,
            Function<Recent, List<Integer>> nodes,
            BiFunction<Round, Integer, List<Integer>> members) {
        IntPredicate isLive = Ids.among(rounds.now().roster().nodes());
        return IntStream.iterate(
                        wait, ago -> ago == wait || (ago >= 0 && rounds.now().isLast()), ago -> ago - 1)
                .boxed()
                .flatMap(ago -> rounds.asOf(ago).stream())
                .flatMap(then -> nodes.apply(then).stream()
                        .map(node -> Count.of(node, Ids.count(members.apply(then.now(), node), isLive))));
    }
}
