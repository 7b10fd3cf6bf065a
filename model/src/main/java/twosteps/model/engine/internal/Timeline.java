package twosteps.model.engine.internal;

import java.util.List;
import java.util.function.Consumer;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.engine.internal.swarm.SwarmWorld;
import twosteps.model.parameters.Parameters;

/** A world together with as much of its past as the late adversary is still to see. */
public final class Timeline {
    private final Setup setup;
    private final World world;
    private final Delay<Topology> edges;
    private final Delay<Contents> contents;

    private Timeline(Setup setup, World world, Delay<Topology> edges, Delay<Contents> contents) {
        this.setup = setup;
        this.world = world;
        this.edges = edges;
        this.contents = contents;
    }

    public static Timeline start(Engine engine, Setup setup) {
        Engines.requireAble(Footprint.engineFor(engine, setup.parameters()), setup.parameters(), setup.variant());
        return start(
                setup,
                switch (Footprint.engineFor(engine, setup.parameters())) {
                    case LARGE -> SwarmWorld.startLarge(setup);
                    case SWARM -> SwarmWorld.start(setup);
                    case REFERENCE -> ReferenceWorld.start(setup);
                });
    }

    /** Starts from any world before its round 0. */
    public static Timeline start(Setup setup, World world) {
        Parameters parameters = setup.parameters();
        return new Timeline(
                setup,
                world,
                Delay.of(parameters.late() + 1, parameters.rounds()),
                Delay.of(parameters.contentLate(), parameters.rounds()));
    }

    public World world() {
        return world;
    }

    public boolean isOver() {
        return world.isLast(setup.parameters());
    }

    public Observation observation() {
        int round = world.round() + 1;
        return new Observation(
                setup.parameters(),
                round,
                world.roster(),
                edges.visibleIn(round),
                contents.visibleIn(round),
                setup.coins("adversary").at(round));
    }

    public Timeline next(List<Move> moves) {
        if (isOver()) {
            throw new IllegalStateException("the run ended in round " + world.round());
        }
        int round = world.round() + 1;
        List<Move> fixed = List.copyOf(moves);
        Roster roster = new ChurnRules(setup.parameters()).apply(world.roster(), round, fixed);
        World after = world.next(new Churn(round, roster, fixed));
        return new Timeline(setup, after, edges.after(round, after::topology), contents.after(round, after::contents));
    }

    /** Plays to the end, and shows each round's world to a watcher. */
    public Timeline play(Adversary adversary, Consumer<World> watcher) {
        Timeline timeline = this;
        while (!timeline.isOver()) {
            timeline = timeline.next(adversary.moves(timeline.observation()));
            watcher.accept(timeline.world);
        }
        return timeline;
    }
}
