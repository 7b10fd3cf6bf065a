package twosteps.model.engine.internal.reference;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.protocol.Outbox;

/**
 * One round's outboxes, with a number for each message object. Dozens of holders send the same object, and the number
 * tells its copies from others without a look at it, which would miss the cache.
 *
 * @param numbers for each outbox, the number of each run's message
 */
record Sent<M>(List<Outbox<M>> outboxes, List<int[]> numbers, List<M> messages) {
    static <M> Sent<M> nothing() {
        return new Sent<>(List.of(), List.of(), List.of());
    }

    /** Takes the outboxes in any order, each best while its messages are still in the cache. */
    static final class Builder<M> {
        private final Int2ObjectMap<Outbox<M>> outboxes = new Int2ObjectOpenHashMap<>();
        private final Int2ObjectMap<int[]> numbers = new Int2ObjectOpenHashMap<>();
        private final Numbering<M> numbering;

        Builder(int expectedMessages) {
            numbering = new Numbering<>(expectedMessages);
        }

        void add(int sender, Outbox<M> outbox) {
            outboxes.put(sender, outbox);
            numbers.put(sender, numbering.of(outbox.messages()));
        }

        Sent<M> build() {
            return new Sent<>(
                    IntStream.range(0, outboxes.size()).mapToObj(outboxes::get).toList(),
                    IntStream.range(0, numbers.size()).mapToObj(numbers::get).toList(),
                    numbering.objects());
        }
    }
}
