package twosteps.model.lemmas.internal.events;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.lemmas.Limit;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.internal.Timetable;

/** Lemma 33: the whole protocol, run copy by copy with the moves of a run. */
public record Traffic(Optional<ReferenceWorld> world, long copiesBefore, Trial trial) {
    private static final String FULL_LOAD = "round with every step in flight";

    /** It also measures the copies per node, over two rounds, since only the odd ones have introductions. */
    public static Event<?> ofTheBusiestNode(Limit limit) {
        return new Event.Fold<>(
                        new Traffic(Optional.empty(), 0, Trial.PASSED),
                        (traffic, round) -> traffic.then(round, limit),
                        true)
                .judged(Traffic::measured, FULL_LOAD);
    }

    private Traffic then(Round round, Limit limit) {
        ReferenceWorld before = world.orElseGet(() -> ReferenceWorld.start(round.setup()));
        if (before.broken().isPresent()) {
            return this;
        }
        ReferenceWorld now = before.next(round.world().churn());
        Int2IntOpenHashMap received = new Int2IntOpenHashMap();
        now.network()
                .sent()
                .forEach(outbox ->
                        IntStream.range(0, outbox.copies()).forEach(copy -> received.addTo(outbox.recipient(copy), 1)));
        int busiest = IntStream.concat(
                        received.values().intStream(),
                        now.network().sent().stream().mapToInt(Outbox::copies))
                .max()
                .orElse(0);
        return new Traffic(
                Optional.of(now),
                before.network().copies(),
                limit.judge(
                        trial.noting(
                                FULL_LOAD,
                                round.number()
                                        > Timetable.of(round.parameters()).dilation()),
                        round,
                        busiest));
    }

    private Trial measured() {
        ReferenceWorld last = world.orElseThrow();
        return trial.adding(
                (copiesBefore + last.network().copies()) / 2.0,
                trial.situations().isEmpty() ? 0 : last.roster().size());
    }
}
