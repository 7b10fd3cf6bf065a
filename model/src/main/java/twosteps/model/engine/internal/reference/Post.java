package twosteps.model.engine.internal.reference;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import twosteps.model.churn.Roster;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.internal.Copies;
import twosteps.model.protocol.internal.Routed;

/**
 * One round's copies, sorted by recipient. Copies for removed nodes vanish. A copy is four bytes, the number of its
 * message, so a round of millions makes no work for the garbage collector.
 */
final class Post<M> {
    private final List<M> messages;
    private final int[] firstCopy;
    private final int[] copies;

    Post(Sent<M> sent, Roster live) {
        // Made anew in one go, the messages of a swarm lie side by side in memory, which makes every step far faster.
        messages = sent.messages().stream().map(Routed::copyIfRouted).toList();
        firstCopy = new int[live.size() + 1];
        for (Outbox<M> outbox : sent.outboxes()) {
            count(outbox, live);
        }
        for (int index = 0; index < live.size(); index++) {
            firstCopy[index + 1] = Math.addExact(firstCopy[index + 1], firstCopy[index]);
        }
        copies = new int[firstCopy[live.size()]];
        int[] nextCopy = firstCopy.clone();
        for (int sender = 0; sender < sent.outboxes().size(); sender++) {
            deliver(sent.outboxes().get(sender), sent.numbers().get(sender), live, nextCopy);
        }
    }

    private void count(Outbox<M> outbox, Roster live) {
        for (int copy = 0; copy < outbox.copies(); copy++) {
            int recipient = live.indexOf(outbox.recipient(copy));
            if (recipient >= 0) {
                firstCopy[recipient + 1]++;
            }
        }
    }

    private void deliver(Outbox<M> outbox, int[] numbers, Roster live, int[] nextCopy) {
        int copy = 0;
        for (int run = 0; run < numbers.length; run++) {
            for (int end = outbox.firstCopy(run + 1); copy < end; copy++) {
                int recipient = live.indexOf(outbox.recipient(copy));
                if (recipient >= 0) {
                    copies[nextCopy[recipient]++] = numbers[run];
                }
            }
        }
    }

    /** The copies for the node with this number in the roster. */
    List<M> messagesFor(int recipient) {
        return new Delivered(firstCopy[recipient], firstCopy[recipient + 1] - firstCopy[recipient]);
    }

    private final class Delivered extends AbstractList<M> implements Copies<M> {
        /** With fewer copies than messages in the round by this factor, a mark for every message would cost more than it saves. */
        private static final int SPARSE = 1024;

        private final int first;
        private final int size;

        Delivered(int first, int size) {
            this.first = first;
            this.size = size;
        }

        @Override
        public M get(int index) {
            return messages.get(copies[first + Objects.checkIndex(index, size)]);
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public List<M> objects() {
            if (size < messages.size() / SPARSE) {
                return Arrays.stream(copies, first, first + size)
                        .sorted()
                        .distinct()
                        .mapToObj(messages::get)
                        .toList();
            }
            long[] seen = new long[messages.size() / Long.SIZE + 1];
            for (int copy = first; copy < first + size; copy++) {
                seen[copies[copy] >>> 6] |= 1L << copies[copy];
            }
            BitSet numbers = BitSet.valueOf(seen);
            List<M> objects = new ArrayList<>(numbers.cardinality());
            for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1)) {
                objects.add(messages.get(number));
            }
            return objects;
        }
    }
}
