package twosteps.model.protocol.internal;

import twosteps.model.ring.Point;

/** What a routed message is for. */
public sealed interface Cargo {
    /** Tells apart the messages that one node starts in one round. */
    int serial();

    /**
     * JOIN: the node will be at this position in this overlay.
     *
     * @param part which of the JOINs this is, where the news goes to several swarms
     */
    record Join(int node, int overlay, Point position, int part) implements Cargo {
        @Override
        public int serial() {
            return node;
        }
    }

    /** Any other message, for all of its target's swarm. */
    record Payload(int number) implements Cargo {
        @Override
        public int serial() {
            return Sample.serial(number);
        }
    }

    /** The sender's token, for the one node that the offset Δ picks. */
    record Sample(int number, int offset) implements Cargo {
        @Override
        public int serial() {
            return serial(number);
        }

        /** Negative, which sets it apart from the id of a node. */
        public static int serial(int number) {
            return ~number;
        }
    }
}
