package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.internal.Event;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.ModelJson;

/**
 * Independent runs of one scenario, cut into batches. One execution feeds every order that wants it, and an order's
 * runs are the first so many, whatever the other orders are.
 */
public record Job(Scenario scenario, List<Order> orders, long seed) {
    /** A batch has about so many node-rounds, which take a second or so unless swarms are thin. It must not depend on the machine. */
    private static final double BATCH_WORK = 4e6;

    /** An event, and in how many runs it is to be watched. The name identifies it in a journal. */
    public record Order(String name, Event<?> event, long runs) {}

    long runs() {
        return orders.stream().mapToLong(Order::runs).max().orElse(0);
    }

    long runsPerBatch() {
        double work = (double) scenario.parameters().maxNodes()
                * scenario.parameters().rounds();
        return scenario.engine() == Engine.REFERENCE ? 1 : (long) Math.max(1, Math.min(64, BATCH_WORK / work));
    }

    long batches() {
        return (runs() + runsPerBatch() - 1) / runsPerBatch();
    }

    /** Tells the jobs of one command apart. */
    String key() {
        return Json.digest(String.join(
                "|",
                scenario.engine().key(),
                scenario.variant().key(),
                ModelJson.write(scenario.parameters()).toString(),
                scenario.strategy().name(),
                scenario.ideal() + " " + seed + " " + runsPerBatch(),
                orders.stream().map(order -> order.name() + " " + order.runs()).collect(Collectors.joining(","))));
    }

    List<Totals> emptyTotals() {
        return orders.stream().map(order -> new Totals()).toList();
    }

    /** Plays a run, and returns the step that enters it in its batch's totals. */
    Consumer<List<Totals>> play(long index, Consumer<World> onlooker) {
        int[] open = IntStream.range(0, orders.size())
                .filter(order -> index < orders.get(order).runs())
                .toArray();
        List<Event<?>> events = Arrays.stream(open)
                .<Event<?>>mapToObj(order -> orders.get(order).event())
                .toList();
        Run run = Run.of(scenario, Run.seedOf(seed, index), events, onlooker);
        return allTotals -> {
            for (int event = 0; event < open.length; event++) {
                allTotals.get(open[event]).add(run.seed(), run.trials().get(event), run.neglected());
            }
        };
    }

    /** Plays a whole batch on this thread. */
    public ArrayNode playBatch(long batch) {
        List<Totals> allTotals = emptyTotals();
        LongStream.range(batch * runsPerBatch(), Math.min(runs(), (batch + 1) * runsPerBatch()))
                .forEachOrdered(index -> play(index, world -> {}).accept(allTotals));
        return json(allTotals);
    }

    static ArrayNode json(List<Totals> allTotals) {
        return Json.array().addAll(allTotals.stream().map(Totals::json).toList());
    }
}
