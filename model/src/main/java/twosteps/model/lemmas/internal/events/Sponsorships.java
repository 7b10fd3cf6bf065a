package twosteps.model.lemmas.internal.events;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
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

    /** The sponsors of a round that stay for the next. */
    public static Stream<Count> goodSponsors(Recent rounds) {
        return staying(1, rounds, then -> then.now().freshNodes(), Round::sponsorsOf);
    }

    /** The tokens of the nodes that had δ/2 sponsors a round ago. */
    public static Stream<Count> tokens(Recent rounds) {
        return sponsoredBefore(rounds).stream()
                .map(node -> Count.of(node, rounds.now().tokensOf(node).size()));
    }

    /** The members that those nodes ask and that stay for two more rounds. */
    public static Stream<Count> goodConnections(Recent rounds) {
        return staying(2, rounds, Sponsorships::sponsoredBefore, Round::askedFor);
    }

    /** The same for the nodes of age 1, which ask the members of their gift. */
    public static Stream<Count> goodMembersOfGifts(Recent rounds) {
        return staying(
                2,
                rounds,
                then -> then.before(1).filter(Sponsorships::allAreSponsored).isEmpty()
                        ? List.of()
                        : aged(1, 1, then.now()),
                Round::askedFor);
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
                    1,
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
