package twosteps.model.protocol.internal;

/** What a routed message is for. */
public sealed interface Cargo {
    /** Tells apart the messages that one node starts in one round. */
    int serial();

    /** JOIN: the node will be at the message's target in this overlay. */
    record Join(int node, int overlay) implements Cargo {
        @Override
        public int serial() {
            return node;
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
