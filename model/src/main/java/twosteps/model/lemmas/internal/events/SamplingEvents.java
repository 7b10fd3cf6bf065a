package twosteps.model.lemmas.internal.events;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.chance.Coins;
import twosteps.model.design.Scheme;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.SamplingLaw;

/** Lemma 18: where samples end, by their exact law and when they are routed. */
public final class SamplingEvents {
    private static final String ARRIVAL = "arrived sample";

    /** Every member routes two samples. It also measures the hits on the likelier half of the members, against the law. */
    public static final Event<?> WRONG_RECIPIENT = Event.following(
            Flight.NONE,
            (flight, round) -> flight.then(round, Flight.untilLastStart(round) == 0 ? samples(round) : List.of()),
            (trial, flight, round) -> round.isLast() ? recipients(flight, round) : trial,
            ARRIVAL);

    private SamplingEvents() {}

    /** In the last overlay, the exact probability of one of some nodes is not from 1/(4n) to 5/n. */
    public static Event<?> outOfRange(Function<Round, List<Integer>> promised) {
        return Event.inLastRound(round -> {
            SamplingLaw law = lawOf(round);
            double total = IntStream.range(0, round.overlay().placement().size())
                    .mapToDouble(law::probability)
                    .sum();
            return Trial.fold(Trial.PASSED, promised.apply(round), (trial, node) -> {
                        int entry = round.world().overlays().current().entryOf(node);
                        double timesN = entry < 0
                                ? 0
                                : law.probability(entry) * round.parameters().nodes();
                        return trial.failingIf(
                                timesN < 0.25 || timesN > 5,
                                () -> round.violation(
                                        "out-of-range",
                                        "node " + node + " is sampled with probability "
                                                + (entry < 0 ? "0" : Words.number(timesN) + "/n")));
                    })
                    .failingIf(total < 1 - 1e-9, () -> round.violation("no-recipient", "a side of a swarm is empty"));
        });
    }

    private static SamplingLaw lawOf(Round round) {
        return new SamplingLaw(round.overlay(), new Sampling(round.parameters(), Variant.NONE).offsets());
    }

    private static List<Routed> samples(Round round) {
        Sampling sampling = new Sampling(round.parameters(), round.setup().variant());
        Coins coins = round.setup().nodeCoins(round.number());
        return round.members().stream()
                .flatMap(node -> sampling
                        .start(
                                round.world().overlays().current().seatOf(node).orElseThrow(),
                                2,
                                round.number(),
                                coins.at(node))
                        .stream())
                .toList();
    }

    private static Trial recipients(Flight flight, Round round) {
        Map<Routed, List<Integer>> accepted = flight.nodesBy(RoutingAlone.Relay::accepted);
        List<Routed> arrived = flight.messages().stream()
                .filter(sample -> round.parameters().scheme() == Scheme.ONE_STEP
                        ? accepted.containsKey(sample)
                        : flight.hasArrived(sample, round))
                .toList();
        Trial trial = Trial.fold(
                Trial.PASSED,
                arrived,
                (soFar, sample) -> byTheRule(
                        soFar.noting(ARRIVAL, true), sample, accepted.getOrDefault(sample, List.of()), round));
        Placement listed = round.overlay().placement();
        SamplingLaw law = lawOf(round);
        Int2IntOpenHashMap hits = new Int2IntOpenHashMap();
        accepted.values().forEach(nodes -> nodes.forEach(node -> hits.addTo(node, 1)));
        for (int entry = 0; entry < listed.size(); entry++) {
            if (law.probability(entry) * listed.size() > 1 && round.isMember(listed.node(entry))) {
                trial = trial.adding(
                        hits.get(listed.node(entry)),
                        law.probability(entry) * flight.messages().size());
            }
        }
        return trial;
    }

    private static Trial byTheRule(Trial soFar, Routed sample, List<Integer> acceptors, Round round) {
        List<Integer> side = round.overlay().rightHalf(sample.target()).nodes();
        int offset = ((Cargo.Sample) sample.cargo()).offset();
        List<Integer> due = side.isEmpty()
                ? List.of()
                : Stream.of(side.get(offset % side.size()))
                        .filter(round::isMember)
                        .toList();
        return soFar.failingIf(
                !acceptors.equals(due),
                () -> round.violation(
                        "wrong-recipient",
                        "a sample for " + (due.isEmpty() ? "nobody" : "node " + due.get(0)) + " is accepted by "
                                + (acceptors.isEmpty() ? "nobody" : acceptors)));
    }
}
