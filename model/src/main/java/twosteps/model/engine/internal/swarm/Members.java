package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Listing;
import twosteps.model.internal.Ids;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;

/** The entries of one round's overlay that are live. */
final class Members {
    private final Listing listing;
    private final boolean[] live;
    private final int[] nodes;

    Members(Listing listing, Roster roster) {
        this.listing = listing;
        Placement placement = listing.placement();
        live = new boolean[placement.size()];
        int[] found = new int[placement.size()];
        int count = 0;
        for (int entry = 0; entry < live.length; entry++) {
            live[entry] = roster.contains(placement.node(entry));
            found[count] = placement.node(entry);
            count += live[entry] ? 1 : 0;
        }
        nodes = Arrays.copyOf(found, count);
    }

    Listing listing() {
        return listing;
    }

    Lds lds() {
        return listing.lds();
    }

    Placement placement() {
        return listing.placement();
    }

    boolean isLive(int entry) {
        return live[entry];
    }

    int count() {
        return nodes.length;
    }

    /** The id of one of the live members, numbered from 0 by position. */
    int node(int number) {
        return nodes[number];
    }

    /** The ids of the live members, in their order. */
    IntList ascending() {
        return Ids.sorted(IntArrayList.wrap(nodes));
    }

    /** The first live entry of a swarm, or −1. */
    int firstLive(Swarm swarm) {
        for (int rank = 0; rank < swarm.size(); rank++) {
            if (live[swarm.entry(rank)]) {
                return swarm.entry(rank);
            }
        }
        return -1;
    }

    int countLive(Swarm swarm) {
        int count = 0;
        for (int rank = 0; rank < swarm.size(); rank++) {
            count += live[swarm.entry(rank)] ? 1 : 0;
        }
        return count;
    }

    IntList allLive(Swarm swarm) {
        return IntArrayList.toList(
                IntStream.range(0, swarm.size()).map(swarm::entry).filter(this::isLive));
    }
}
