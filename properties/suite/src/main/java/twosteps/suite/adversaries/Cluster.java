package twosteps.suite.adversaries;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Topology;

/** The closer two nodes are on the ring, the more senders they have in common. So it ranks all nodes by that. */
final class Cluster implements Adversary {
    @Override
    public List<Move> moves(Observation now) {
        if (now.topology().isEmpty() || !Strikes.isDue(now)) {
            return List.of();
        }
        Topology edges = now.topology().orElseThrow();
        int centre = edges.nodes().get(now.coins().below(edges.nodes().size()));
        Int2IntOpenHashMap sharedSenders = new Int2IntOpenHashMap();
        for (int sender : edges.nodes()) {
            List<Integer> recipients = edges.recipientsOf(sender);
            if (Collections.binarySearch(recipients, centre) >= 0) {
                recipients.forEach(recipient -> sharedSenders.addTo(recipient, 1));
            }
        }
        int[] closestFirst = sharedSenders.keySet().intStream().sorted().toArray();
        IntArrays.stableSort(
                closestFirst, (one, other) -> Integer.compare(sharedSenders.get(other), sharedSenders.get(one)));
        return Strikes.remove(now, Arrays.stream(closestFirst));
    }
}
