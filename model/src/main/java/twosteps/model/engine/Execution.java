package twosteps.model.engine;

import java.util.List;
import java.util.Optional;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;

/** A run so far. It is immutable, so continuing it twice forks it. */
public final class Execution {
    private final Timeline timeline;

    private Execution(Timeline timeline) {
        this.timeline = timeline;
    }

    /** The run of the working protocol that a seed stands for, before its round 0. */
    public static Execution start(Engine engine, Parameters parameters, long seed) {
        return start(engine, parameters, Variant.NONE, seed);
    }

    public static Execution start(Engine engine, Parameters parameters, Variant variant, long seed) {
        return new Execution(Timeline.start(engine, new Setup(parameters, variant, seed)));
    }

    /** What the adversary sees at the start of the next round. */
    public Observation observation() {
        return timeline.observation();
    }

    /**
     * Plays the next round, which is one after {@link #round()}. To play a schedule, use {@link #step}.
     *
     * @throws twosteps.model.churn.IllegalMoveException if the moves break a rule
     * @throws IllegalStateException if the run is over
     */
    public Execution next(List<Move> moves) {
        return new Execution(timeline.next(moves));
    }

    /** Plays the next round with the moves that an adversary, or a schedule, has for that round. */
    public Execution step(Adversary adversary) {
        return next(adversary.moves(observation()));
    }

    /** Plays every remaining round. */
    public Execution against(Adversary adversary) {
        return new Execution(timeline.play(adversary, world -> {}));
    }

    /** Whether the run has broken or has had all its rounds. */
    public boolean isOver() {
        return timeline.isOver();
    }

    public Optional<Break> broken() {
        return timeline.world().broken();
    }

    /** The last round played, or −1. */
    public int round() {
        return timeline.world().round();
    }

    public Roster roster() {
        return timeline.world().roster();
    }

    /** The overlay of the last round played. It lists every node announced for it, also those that have left. */
    public Lds overlay() {
        return timeline.world().overlay();
    }

    /** Whether a node is live and has its place in the overlay. */
    public boolean isMember(int node) {
        return timeline.world().isMember(node);
    }

    /** An upper bound on the probability that the engine's shortcuts have changed this run. */
    public double neglected() {
        return timeline.world().neglected();
    }
}
