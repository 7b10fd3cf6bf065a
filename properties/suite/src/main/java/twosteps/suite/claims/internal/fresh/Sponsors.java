package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import twosteps.model.churn.Contents;
import twosteps.model.engine.internal.World;

/** The live members that have each node in their slots in one round. */
public final class Sponsors {
    private final Int2ObjectMap<IntList> byNode = new Int2ObjectOpenHashMap<>();

    public Sponsors(World world) {
        Contents contents = world.contents();
        for (int member : world.roster().nodes()) {
            for (int node : contents.slotsOf(member)) {
                byNode.computeIfAbsent(node, key -> new IntArrayList()).add(member);
            }
        }
    }

    public IntList of(int node) {
        return byNode.getOrDefault(node, IntList.of());
    }
}
