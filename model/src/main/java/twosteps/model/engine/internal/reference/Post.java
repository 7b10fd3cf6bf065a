package twosteps.model.engine.internal.reference;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import twosteps.model.churn.Roster;
import twosteps.model.protocol.Outbox;

/**
 * One round's copies, sorted by recipient. Copies for removed nodes vanish. A copy is four bytes, the number of its
 * message, so a round of millions makes no work for the garbage collector.
 */
final class Post<M> {
    private final List<M> messages;
    private final int[] firstCopy;
    private final int[] copies;

    Post(List<Outbox<M>> sent, Roster live) {
        messages = new ArrayList<>(
                sent.stream().mapToInt(outbox -> outbox.messages().size()).sum());
        firstCopy = new int[live.size() + 1];
        for (Outbox<M> outbox : sent) {
            count(outbox, live);
        }
        for (int index = 0; index < live.size(); index++) {
            firstCopy[index + 1] = Math.addExact(firstCopy[index + 1], firstCopy[index]);
        }
        copies = new int[firstCopy[live.size()]];
        int[] nextCopy = firstCopy.clone();
        for (Outbox<M> outbox : sent) {
            deliver(outbox, live, nextCopy);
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

    private void deliver(Outbox<M> outbox, Roster live, int[] nextCopy) {
        int firstMessage = messages.size();
        messages.addAll(outbox.messages());
        int copy = 0;
        for (int run = 0; run < outbox.messages().size(); run++) {
            for (int end = outbox.firstCopy(run + 1); copy < end; copy++) {
                int recipient = live.indexOf(outbox.recipient(copy));
                if (recipient >= 0) {
                    copies[nextCopy[recipient]++] = firstMessage + run;
                }
            }
        }
    }

    /** The copies for the node with this number in the roster. */
    List<M> messagesFor(int recipient) {
        int first = firstCopy[recipient];
        int size = firstCopy[recipient + 1] - first;
        return new AbstractList<>() {
            @Override
            public M get(int index) {
                return messages.get(copies[first + Objects.checkIndex(index, size)]);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
