package twosteps.model.churn;

/** One change to the set of nodes. */
public sealed interface Move {
    int node();

    /** A node is removed, at once and without notice. */
    record Leave(int node) implements Move {
        @Override
        public String toString() {
            return "node " + node + " leaves";
        }
    }

    /** A new node joins through a host, which alone learns of it. */
    record Join(int node, int host) implements Move {
        @Override
        public String toString() {
            return "node " + node + " joins via " + host;
        }
    }
}
