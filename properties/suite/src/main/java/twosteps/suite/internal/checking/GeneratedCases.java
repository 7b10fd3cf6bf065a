package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.OverlayScene;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.generators.Generators;
import twosteps.suite.generators.Scene;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.cases.Codec;
import twosteps.suite.internal.checking.cases.SceneCodec;
import twosteps.suite.internal.checking.cases.ScheduleCodec;
import twosteps.suite.internal.hunting.Search;
import twosteps.suite.internal.running.Run;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Profile;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.verdicts.internal.Failures;
import twosteps.suite.witnesses.Witness;

/**
 * Lets jqwik look for a case that breaks a deterministic statement, and shrink it.
 *
 * @param situations what must have arisen for a pass to count
 */
public record GeneratedCases<C>(
        String method,
        Parameters own,
        Function<Parameters, Arbitrary<C>> cases,
        Judge<C> judge,
        Codec<C> codec,
        int tries,
        List<String> situations,
        boolean seesVariant)
        implements Check {

    private static final int SHRINK_STEPS = 5000;

    /** A search that no parameter or variant bears on. */
    public static <C> GeneratedCases<C> of(
            String method, CaseEvent<?> event, Supplier<Arbitrary<C>> cases, Codec<C> codec, int tries) {
        return ofTheOverlay(method, event, parameters -> cases.get(), codec, tries);
    }

    /** A search whose cases follow from the overlay. */
    public static <C> GeneratedCases<C> ofTheOverlay(
            String method, CaseEvent<?> event, Function<Parameters, Arbitrary<C>> cases, Codec<C> codec, int tries) {
        return new GeneratedCases<>(
                method,
                Preset.LAB.parameters(),
                cases,
                (instance, parameters, variant) -> event.in(instance),
                codec,
                tries,
                event.situations(),
                false);
    }

    public static GeneratedCases<Scene> scenes(String method, CaseEvent<?> event, int tries, boolean seesVariant) {
        return new GeneratedCases<>(
                method,
                (seesVariant ? Preset.TINY : Preset.LAB).parameters(),
                parameters -> Generators.scenes(parameters),
                (scene, parameters, variant) ->
                        event.in(new OverlayScene(scene.overlay(), scene.next(), scene.point(), parameters, variant)),
                new SceneCodec(),
                tries,
                event.situations(),
                seesVariant);
    }

    /** For an event that depends on the moves alone, so that ideal overlays and any seed will do. */
    static GeneratedCases<Schedule> schedules(String method, Event<?> event, Parameters own, int tries) {
        return new GeneratedCases<>(
                method,
                own,
                Generators::schedules,
                (schedule, parameters, variant) -> {
                    Scenario scenario = new Scenario(
                            Engine.SWARM, Variant.NONE, parameters, Strategy.of("generated", schedule), true);
                    return Run.of(scenario, 0, List.of(event), world -> {})
                            .trials()
                            .get(0);
                },
                new ScheduleCodec(),
                tries,
                event.situations(),
                false);
    }

    public interface Judge<C> {
        Trial of(C instance, Parameters parameters, Variant variant);
    }

    @Override
    public String name() {
        return "search";
    }

    /** A search that brings a bare preset generates all that it needs itself. */
    @Override
    public boolean usesParameters() {
        return !own.overrides().isEmpty();
    }

    @Override
    public Finding run(SharedRuns shared) {
        Settings settings = shared.settings();
        Parameters parameters = parameters(settings);
        Finding interrupted = Finding.of(Verdict.INCONCLUSIVE, "interrupted", parameters);
        if (shared.mustStop()) {
            return interrupted;
        }
        // jqwik cannot be stopped, but it soon runs out of cases that need no judging.
        Search.Outcome<C> outcome = new Search<>(
                        () -> cases.apply(parameters),
                        instance ->
                                shared.mustStop() ? Trial.PASSED : judge.of(instance, parameters, settings.variant()),
                        settings.profile() == Profile.THOROUGH ? 10 * tries : tries,
                        SHRINK_STEPS,
                        settings.seed())
                .run();
        return outcome.found()
                .map(found -> refuted(found, parameters, settings.seed()))
                .orElseGet(() -> shared.wasCutShort() ? interrupted : passed(outcome, parameters));
    }

    private Finding refuted(Search.Counterexample<C> found, Parameters parameters, long seed) {
        Schedule moves = codec.moves(found.instance());
        String adversary = moves.moveCount() == 0 ? Adversaries.NONE.name() : "generated schedule";
        Finding.FailingCase failingCase = new Finding.FailingCase(
                adversary, seed, moves, codec.write(found.instance()).toString(), found.failure());
        return new Finding(Verdict.REFUTED, found.failure().toString(), parameters, Optional.of(failingCase));
    }

    private Finding passed(Search.Outcome<C> outcome, Parameters parameters) {
        String passed = Words.count(outcome.tried(), "generated case") + " pass";
        return Finding.neverArose(situations, outcome.situations())
                .map(gap -> Finding.of(Verdict.INCONCLUSIVE, passed + ", but " + gap, parameters))
                .orElseGet(() -> Finding.of(
                        Verdict.SUPPORTED, passed + Finding.situations(situations, outcome.situations()), parameters));
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        C instance =
                codec.read(new Field("instance", Json.parse(witness.instance()).node()), witness);
        codec.tell(instance).forEach(story);
        return judge.of(instance, witness.parameters(), witness.variant())
                .failure()
                .map(Failures::of);
    }
}
