package twosteps.suite.internal.running;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Supplier;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.IllegalMoveException;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Engines;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.IdealWorld;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.internal.Dismissible;

/**
 * Everything about a run but its seed.
 *
 * @param ideal whether the overlays are given for free, so that an algorithm runs alone and the engine plays no part
 */
public record Scenario(Engine engine, Variant variant, Parameters parameters, Strategy strategy, boolean ideal) {
    public Scenario {
        engine = ideal ? engine : Footprint.engineFor(engine, parameters);
    }

    /** An upper estimate of the heap that one run needs. */
    public double bytes() {
        return Footprint.bytes(ideal ? Engine.SWARM : engine, parameters);
    }

    /** Refuses what could not run, before anything has started. */
    public void requireFeasible() {
        Engines.requireAble(ideal ? Engine.REFERENCE : engine, parameters, variant);
        if (!fitsInMemory()) {
            String advice = !ideal && engine == Engine.REFERENCE
                    ? "try --preset tiny or the swarm engine"
                    : !ideal
                                    && Footprint.bytes(Engine.LARGE, parameters)
                                            <= Runtime.getRuntime().maxMemory()
                            ? "try --engine large, lower n, delta or tau"
                            : "lower n, delta or tau";
            throw new BadInputException(
                    "a run with these parameters needs about " + Words.bytes(bytes()) + " of memory, and "
                            + Words.bytes((double) Runtime.getRuntime().maxMemory()) + " are available; " + advice
                            + ", or raise -Xmx in JAVA_OPTS");
        }
    }

    public boolean fitsInMemory() {
        return bytes() <= Runtime.getRuntime().maxMemory();
    }

    public Scenario against(Strategy other) {
        return new Scenario(engine, variant, parameters, other, ideal);
    }

    /** A run before its round 0. */
    public Timeline start(long seed) {
        // The ideal overlays are those of the working protocol, whichever variant is tried on them.
        Setup setup = new Setup(parameters, ideal ? Variant.NONE : variant, seed);
        return ideal ? Timeline.start(setup, IdealWorld.start(setup)) : Timeline.start(engine, setup);
    }

    /** Refuses events that need more than the run itself. */
    public void requireRoomFor(List<? extends Event<?>> events) {
        if (events.stream().anyMatch(event -> event.fold().copyByCopy())) {
            new Scenario(Engine.REFERENCE, variant, parameters, strategy, false).requireFeasible();
        }
        if (engine == Engine.LARGE && events.stream().anyMatch(TwinRuns::arePlayedBy)) {
            throw new BadInputException("twin runs compare every edge, and so need the swarm engine and fewer nodes");
        }
    }

    /** The large engine spreads one run over the pool that it is started in, so it gets one of so many threads. */
    public <T> T onThreads(int threads, Supplier<T> run) {
        if (engine != Engine.LARGE) {
            return run.get();
        }
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return InOrder.await(CompletableFuture.supplyAsync(run, pool));
        } finally {
            pool.shutdownNow();
        }
    }

    /** So many runs fit the cores and the memory together. */
    public int runsAtOnce(int threads, long runs) {
        return (int) Math.max(1, Math.min(threads, Math.min(runs, (long)
                (Runtime.getRuntime().maxMemory() / bytes()))));
    }

    /** Plays one run, and returns its last world. */
    public World play(long seed, Consumer<World> watcher) {
        Adversary adversary = strategy.newAdversary();
        try {
            return start(seed).play(adversary, watcher).world();
        } catch (IllegalMoveException illegal) {
            throw new BadInputException(
                    "illegal move by " + strategy + " in the run with seed " + seed + ": " + illegal.getMessage()
                            + Dismissible.lastWords(adversary),
                    illegal);
        } finally {
            Dismissible.dismiss(adversary);
        }
    }
}
