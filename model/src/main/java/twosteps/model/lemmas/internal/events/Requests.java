package twosteps.model.lemmas.internal.events;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import java.util.stream.Stream;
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
        Int2IntOpenHashMap requests = byMember(rounds.now());
        return requests.keySet().intStream().sorted().mapToObj(member -> Count.of(member, requests.get(member)));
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
        return Count.of(oldest, byMember(round).get(oldest));
    }

    private static Int2IntOpenHashMap byMember(Round round) {
        Int2IntOpenHashMap requests = new Int2IntOpenHashMap();
        askers(round).forEach(node -> round.askedFor(node).forEach(member -> requests.addTo(member, 1)));
        return requests;
    }

    private static List<Integer> askers(Round round) {
        return Stream.concat(round.freshNodes().stream(), FreshNodeEvents.joiners(round))
                .toList();
    }
}
