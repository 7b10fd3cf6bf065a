package twosteps.model.protocol;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntImmutableList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The copies that a node sends in one round, in order. A run of copies of one message stores that message once. */
public final class Outbox<M> {
    private final List<M> messages;
    /** These two may be longer than needed. A builder only appends, so its arrays are shared and not copied. */
    private final int[] ends;

    private final int[] recipients;

    private final int runs;
    private final int copies;

    private Outbox(List<M> messages, int[] ends, int[] recipients) {
        this.messages = messages;
        runs = messages.size();
        copies = runs == 0 ? 0 : ends[runs - 1];
        this.ends = ends;
        this.recipients = recipients;
    }

    public static <M> Builder<M> builder() {
        return new Builder<>();
    }

    /** The message of each run of copies. */
    public List<M> messages() {
        return messages;
    }

    /** The number of the first copy of a run. One past the last run, it is the number of copies. */
    public int firstCopy(int run) {
        return run == 0 ? 0 : ends[Objects.checkIndex(run - 1, runs)];
    }

    public int copies() {
        return copies;
    }

    public int recipient(int copy) {
        return recipients[Objects.checkIndex(copy, copies)];
    }

    /** Everyone who gets a copy, in the order of their ids. */
    public List<Integer> recipients() {
        int[] distinct = new IntOpenHashSet(Arrays.stream(recipients, 0, copies).iterator()).toIntArray();
        Arrays.sort(distinct);
        return new IntImmutableList(distinct);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Outbox<?> that
                && messages.equals(that.messages)
                && Arrays.equals(ends, 0, runs, that.ends, 0, that.runs)
                && Arrays.equals(recipients, 0, copies, that.recipients, 0, that.copies);
    }

    @Override
    public int hashCode() {
        return 31 * messages.hashCode() + IntArrayList.wrap(recipients, copies).hashCode();
    }

    /** Collects the copies of one step. */
    public static final class Builder<M> {

        private final ArrayList<M> messages = new ArrayList<>();
        private final IntArrayList ends = new IntArrayList();
        private final IntArrayList recipients = new IntArrayList();

        private Builder() {}

        /** Makes room at once for so many more messages and copies. */
        public void expect(int moreMessages, int moreCopies) {
            messages.ensureCapacity(messages.size() + moreMessages);
            ends.ensureCapacity(ends.size() + moreMessages);
            recipients.ensureCapacity(recipients.size() + moreCopies);
        }

        public void send(M message, int recipient) {
            recipients.add(recipient);
            endRun(message);
        }

        /** Sends one copy to each of the recipients numbered 0 to count − 1. */
        public void send(M message, int count, IntUnaryOperator recipient) {
            for (int copy = 0; copy < count; copy++) {
                recipients.add(recipient.applyAsInt(copy));
            }
            endRun(message);
        }

        private void endRun(M message) {
            messages.add(message);
            ends.add(recipients.size());
        }

        public Outbox<M> build() {
            return new Outbox<>(
                    Collections.unmodifiableList(new ArrayList<>(messages)), ends.elements(), recipients.elements());
        }
    }
}
