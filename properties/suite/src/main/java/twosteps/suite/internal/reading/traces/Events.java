package twosteps.suite.internal.reading.traces;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import twosteps.model.internal.Words;
import twosteps.suite.internal.reading.TextFile;

/** What a file says about nodes at instants, numbered in the file's order. */
final class Events {
    private static final int MOST_EVENTS = 2 * SessionCollector.MOST_SESSIONS;

    private final TextFile file;
    private final IntArrayList nodes = new IntArrayList();
    private final LongArrayList times = new LongArrayList();
    private final BitSet isUp = new BitSet();

    Events(TextFile file) {
        this.file = file;
    }

    void add(int node, long time, boolean up) {
        if (nodes.size() == MOST_EVENTS) {
            throw file.error(
                    "it has more than the limit of " + Words.count(MOST_EVENTS, "event") + "; use a part of it");
        }
        isUp.set(nodes.size(), up);
        nodes.add(node);
        times.add(time);
    }

    int count() {
        return nodes.size();
    }

    long time(int event) {
        return times.getLong(event);
    }

    boolean isUp(int event) {
        return isUp.get(event);
    }

    Groups byNode(int nodeCount) {
        return new Groups(nodes.size(), nodeCount, nodes::getInt);
    }

    long earliest() {
        return times.longStream().min().orElse(0);
    }

    /** One step back in time could be chance. */
    boolean areNewestFirst() {
        int stepsBack = 0;
        for (int event = 1; event < count(); event++) {
            if (time(event) > time(event - 1)) {
                return false;
            }
            stepsBack += time(event) < time(event - 1) ? 1 : 0;
        }
        return stepsBack > 1;
    }
}
