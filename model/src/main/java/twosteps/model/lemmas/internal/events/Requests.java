package twosteps.model.lemmas.internal.events;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Connects;
import twosteps.model.internal.Ids;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Count;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.bounds.FreshBounds;

/** The CONNECTs that members get, for Lemmas 31 and 32. */
public final class Requests {
    /** Measures its CONNECTs a round, over the rounds in which anybody asks. */
    public static final Event<?> TO_THE_OLDEST_MEMBER = Event.of((trial, round) ->
            askers(round).isEmpty() ? trial : trial.adding(toTheOldest(round).value(), 1));

    private Requests() {}

    public static Stream<Count> toEachMember(Recent rounds) {
        Round round = rounds.now();
        Roster roster = round.roster();
        int[] toLive = new int[roster.size()];
        Int2IntOpenHashMap toDeparted = new Int2IntOpenHashMap();
        List<Connects> all = askers(round).stream()
                .map(node -> new Connects(node, node, round.world().connectsFor(node)))
                .toList();
        Connects.forEach(all, roster, (number, member) -> {
            int index = roster.indexOf(member);
            if (index >= 0) {
                toLive[index]++;
            } else {
                toDeparted.addTo(member, 1);
            }
        });
        return Stream.concat(
                        IntStream.range(0, toLive.length)
                                .filter(index -> toLive[index] > 0)
                                .mapToObj(index -> Count.of(roster.node(index), toLive[index])),
                        toDeparted.int2IntEntrySet().stream()
                                .map(member -> Count.of(member.getIntKey(), member.getIntValue())))
                .sorted(Comparator.comparingInt(count -> count.node().orElseThrow()));
    }

    /** In a round in which at least half of the most fresh nodes ask. */
    public static Stream<Count> toTheOldestOfACrowd(Recent rounds) {
        int askers = askers(rounds.now()).size();
        return Stream.of(rounds.now())
                .filter(round -> askers > 0 && 2L * askers >= FreshBounds.mostFresh(round.parameters()))
                .map(Requests::toTheOldest);
    }

    private static Count toTheOldest(Round round) {
        int oldest = round.roster().nodes().stream()
                .filter(round::isMember)
                .findFirst()
                .orElse(-1);
        return Count.of(
                oldest,
                askers(round).stream()
                        .mapToInt(asker -> Ids.count(round.askedFor(asker), member -> member == oldest))
                        .sum());
    }

    private static List<Integer> askers(Round round) {
        return Stream.concat(round.freshNodes().stream(), FreshNodeEvents.joiners(round))
                .toList();
    }
}
