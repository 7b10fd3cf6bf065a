package twosteps.model.churn;

import java.util.List;

/** Who sent to whom in one round. */
public interface Topology {
    int round();

    /** The nodes that were live in that round, in the order of their ids. */
    List<Integer> nodes();

    /** The nodes that a node sent to, live or not, in the order of their ids, which gives no position away. */
    List<Integer> recipientsOf(int node);
}
