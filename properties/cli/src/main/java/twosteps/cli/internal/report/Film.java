package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import twosteps.cli.internal.OneRun;
import twosteps.model.design.internal.Calendar;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Engines;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.internal.bounds.SwarmBounds;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Timetable;
import twosteps.suite.Claim;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.witnesses.Witness;

/** Plays a run again, and keeps what its last rounds looked like. */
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
        Ending plot =
                Ending.failure(setup, end.broken().filter(broken -> broken.round() == last), parcel.ifLost(), frames);
        return Optional.of(json(setup, plot, frames, names)
                .put("claim", witness.claim())
                .put("reading", witness.reading().key())
                .put("hasRepair", claim.isErratum())
                .put("adversary", witness.adversary())
                .put("failure", witness.failure().toString()));
    }

    /** The last JOIN of the oldest member that arrives within a run. Empty if the run is too short for one. */
    public static Optional<ObjectNode> ofAJoin(OneRun run, IntFunction<Optional<String>> names) {
        Parameters parameters = run.scenario().parameters();
        int dilation = Timetable.of(parameters).dilation();
        int latestStart = parameters.rounds() - 1 - dilation;
        int start = latestStart - Math.floorMod(latestStart, parameters.scheme().roundsPerOverlay());
        List<Frame> frames = new ArrayList<>();
        World end = run.scenario().play(run.seed(), world -> {
            if (world.round() >= start && world.round() <= start + dilation) {
                frames.add(new Frame(world));
            }
        });
        if (start < 0 || end.broken().isPresent()) {
            return Optional.empty();
        }
        Setup setup = new Setup(parameters, run.scenario().variant(), run.seed());
        return frames.get(0)
                .oldestMember()
                .map(node -> json(setup, Ending.arrivalOfAJoin(setup, node, frames), frames, names)
                        .put("adversary", run.scenario().strategy().name()));
    }

    private static ObjectNode json(Setup setup, Ending plot, List<Frame> frames, IntFunction<Optional<String>> names) {
        Parameters parameters = setup.parameters();
        ObjectNode json = Json.object()
                .put("explanation", plot.explanation())
                .put("swarmRadius", SwarmBounds.radius(parameters))
                .put("late", parameters.late())
                .put("roundsPerOverlay", parameters.scheme().roundsPerOverlay())
                .put("moves", setup.variant() != Variant.FIXED_POSITIONS)
                .put("firstNewOverlay", new Calendar(parameters.scheme(), parameters.lambda()).firstNewOverlay());
        DrawnNodes cast = new DrawnNodes(plot.protagonists(), frames.size());
        json.putArray("frames")
                .addAll(frames.stream().map(frame -> frame.json(plot, cast)).toList());
        plot.protagonists().forEach(json.putArray("protagonists")::add);
        return json.set("names", cast.names(names));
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
