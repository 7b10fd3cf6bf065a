package twosteps.suite.runs.internal;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.ToDoubleFunction;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.World;

/** Counts who came and went in a run, and whether a break ended it. */
public final class Activity implements Watch.Watcher<Activity> {
    private static final Watch<Activity> WATCH = setup -> new Activity();

    public static final Event<?> DEPARTURES = counting(activity -> activity.departures);
    public static final Event<?> JOINS = counting(activity -> activity.joins);
    public static final Event<?> MATURED = counting(activity -> activity.matured);
    public static final Event<?> BROKEN = counting(activity -> activity.isBroken ? 1 : 0);

    private final IntSet waiting = new IntOpenHashSet();
    private long departures;
    private long joins;
    private long matured;
    private boolean isBroken;

    private Activity() {}

    private static Event<Activity> counting(ToDoubleFunction<Activity> count) {
        return new Event<>(WATCH, (parameters, activity) -> Trial.PASSED.measuring(count.applyAsDouble(activity), 1));
    }

    @Override
    public void see(World world) {
        isBroken = world.broken().isPresent();
        for (Move move : world.churn().moves()) {
            if (move instanceof Move.Join) {
                joins++;
                waiting.add(move.node());
            } else {
                departures++;
                waiting.remove(move.node());
            }
        }
        if (world.round() % 2 == 0) {
            int before = waiting.size();
            waiting.removeIf((int node) -> world.isMember(node));
            matured += before - waiting.size();
        }
    }

    @Override
    public Activity result() {
        return this;
    }
}
