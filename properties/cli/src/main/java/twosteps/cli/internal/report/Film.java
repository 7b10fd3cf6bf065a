package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import twosteps.model.design.internal.Calendar;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Engines;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.internal.bounds.SwarmBounds;
import twosteps.model.parameters.Parameter;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Timetable;
import twosteps.suite.Claim;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.witnesses.Witness;

/** Plays a witness again, and keeps what its last rounds looked like. */
public final class Film {
    /** Enough for the whole route of a lost message, and some rounds before it. */
    private static final int ROUNDS_BEFORE_THE_ROUTE = 4;

    private static final int MOST_FRAMES = 70;

    private Film() {}

    /**
     * Empty for a witness that is no run.
     *
     * @param names what the user calls a node, if not by its number
     */
    public static Optional<ObjectNode> of(Claim claim, Witness witness, IntFunction<Optional<String>> names) {
        if (witness.failure().round().isEmpty()) {
            return Optional.empty();
        }
        int last = witness.failure().round().getAsInt();
        int first =
                last - Math.min(MOST_FRAMES, Timetable.of(witness.parameters()).dilation() + ROUNDS_BEFORE_THE_ROUTE);
        Setup setup = new Setup(witness.parameters(), witness.variant(), witness.seed());
        LostMessage parcel = new LostMessage(setup, witness.claim().equals("routing-delivery") ? 1 : 0);
        List<Frame> frames = new ArrayList<>();
        World end = scenario(claim, witness).play(witness.seed(), world -> {
            if (world.round() > first
                    && world.round() <= last
                    && parcel.ifLost().isEmpty()) {
                frames.add(new Frame(world));
                parcel.see(world);
            }
        });
        if (frames.isEmpty()) {
            return Optional.empty();
        }
        Ending plot = new Ending(setup, end.broken().filter(broken -> broken.round() == last), parcel.ifLost(), frames);
        ObjectNode json = Json.object()
                .put("claim", witness.claim())
                .put("reading", witness.reading().key())
                .put("hasRepair", claim.isErratum())
                .put("adversary", witness.adversary())
                .put("failure", witness.failure().toString())
                .put("explanation", plot.explanation())
                .put("swarmRadius", SwarmBounds.radius(witness.parameters()))
                .put("late", witness.parameters().late())
                .put("roundsPerOverlay", witness.parameters().scheme().roundsPerOverlay())
                .put("moves", witness.variant() != Variant.FIXED_POSITIONS)
                .put(
                        "firstNewOverlay",
                        new Calendar(
                                        witness.parameters().scheme(),
                                        witness.parameters().lambda())
                                .firstNewOverlay());
        DrawnNodes cast = new DrawnNodes(plot.protagonists(), frames.size());
        json.putArray("frames")
                .addAll(frames.stream().map(frame -> frame.json(plot, cast)).toList());
        plot.protagonists().forEach(json.putArray("protagonists")::add);
        json.set("names", cast.names(names));
        return Optional.of(json);
    }

    private static Scenario scenario(Claim claim, Witness witness) {
        boolean isReal = claim.tested().check(witness.reading(), witness.check()) instanceof SampledRuns sampled
                && !sampled.scenario(Settings.defaults()).ideal();
        Strategy moves = Strategy.of(witness.adversary(), witness.moves());
        if (isReal
                && witness.engine() == Engine.REFERENCE
                && witness.variant() == Variant.NONE
                && Engines.faultOfTheOverlay(witness.parameters()).isEmpty()) {
            // When it traces every token, the swarm engine gives the very same run, and much sooner.
            return new Scenario(
                    Engine.SWARM, Variant.NONE, witness.parameters().with(Parameter.CONTENT_LATE, 1), moves, false);
        }
        return new Scenario(witness.engine(), witness.variant(), witness.parameters(), moves, !isReal);
    }
}
