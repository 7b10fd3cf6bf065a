package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import twosteps.model.churn.Roster;

/**
 * The CONNECTs of one round for one fresh node.
 *
 * @param sender the node itself or, in the round in which it joins, its host
 * @param members whom they go to
 */
public record Connects(int node, int sender, IntList members) {
    /** Counts for so many members fit a processor's cache. */
    private static final int MEMBERS_IN_A_PASS = 1 << 17;

    public interface Visitor {
        /** One CONNECT, of those that have this number in the list. */
        void visit(int number, int member);
    }

    /** Visits every CONNECT. Where members are listed roughly by id, it takes a range of the live nodes at a time. */
    public static void forEach(List<Connects> connects, Roster live, Visitor visitor) {
        int[] done = new int[connects.size()];
        for (long end = MEMBERS_IN_A_PASS; end < (long) live.size() + MEMBERS_IN_A_PASS; end += MEMBERS_IN_A_PASS) {
            int highest = end < live.size() ? live.node((int) end) : Integer.MAX_VALUE;
            for (int number = 0; number < done.length; number++) {
                IntList members = connects.get(number).members();
                int next = done[number];
                for (; next < members.size() && members.getInt(next) <= highest; next++) {
                    visitor.visit(number, members.getInt(next));
                }
                done[number] = next;
            }
        }
    }

    /** Whom the CONNECTs for a node go to, among connects in the order of their nodes. */
    public static IntList membersFor(int node, List<Connects> connects) {
        int index = Collections.binarySearch(
                connects, new Connects(node, node, IntList.of()), Comparator.comparingInt(Connects::node));
        return index < 0 ? IntList.of() : connects.get(index).members();
    }
}
