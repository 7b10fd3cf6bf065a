package twosteps.suite.internal.checking;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import twosteps.model.churn.Contents;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.running.Campaign;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;

/** A fault put under a sampled check, which still judges by its own parameters. */
record WrongModel(
        String inWorld,
        String inEvent,
        Variant variant,
        Optional<Strategy> adversary,
        BiFunction<World, Setup, World> doctor) {
    static final WrongModel NONE = new WrongModel("", "", Variant.NONE, Optional.empty(), (world, setup) -> world);

    /** The run has other parameters than the check believes. */
    static WrongModel world(String overrides) {
        return new WrongModel(overrides, "", Variant.NONE, Optional.empty(), NONE.doctor);
    }

    /** The algorithm that the event runs alone has. */
    static WrongModel algorithm(String overrides) {
        return new WrongModel("", overrides, Variant.NONE, Optional.empty(), NONE.doctor);
    }

    static WrongModel everything(String overrides) {
        return new WrongModel(overrides, overrides, Variant.NONE, Optional.empty(), NONE.doctor);
    }

    static WrongModel variant(Variant variant) {
        return new WrongModel("", "", variant, Optional.empty(), NONE.doctor);
    }

    interface Answer {
        Object of(World world, Setup setup, int node);
    }

    /** One of the world's methods gives a wrong answer. */
    static WrongModel answering(String method, Answer answer) {
        return new WrongModel(
                "",
                "",
                Variant.NONE,
                Optional.empty(),
                (world, setup) -> replacing(World.class, world, method, node -> answer.of(world, setup, node)));
    }

    /** One method of the world's contents does. */
    static WrongModel containing(String method, Answer answer) {
        return answering(
                "contents",
                (world, setup, none) ->
                        replacing(Contents.class, world.contents(), method, node -> answer.of(world, setup, node)));
    }

    WrongModel against(Strategy strategy) {
        return new WrongModel(inWorld, inEvent, variant, Optional.of(strategy), doctor);
    }

    Verdict verdictOf(SampledRuns check, int runs, Settings settings) {
        Parameters own = check.parameters(settings);
        Scenario right = check.scenario(settings);
        Scenario wrong = new Scenario(
                Engine.SWARM, Variant.NONE, own.with(inWorld), adversary.orElse(right.strategy()), right.ideal());
        Totals totals = Campaign.run("", wrong, misled(check.event(), own), runs, Settings.defaults());
        return check.criterion().rule(totals, own, Settings.defaults()).verdict();
    }

    private <T> Event<T> misled(Event<T> event, Parameters own) {
        Event.Fold<T> fold = event.fold();
        return new Event<>(
                new Event.Fold<>(fold.initial(), (state, round) -> {
                    Setup believed =
                            new Setup(own.with(inEvent), variant, round.setup().seed());
                    return fold.next().apply(state, new Round(believed, doctor.apply(round.world(), believed)));
                }),
                (parameters, found) -> event.judge().apply(own, found),
                event.situations());
    }

    private static <T> T replacing(Class<T> type, T real, String name, IntFunction<Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals(name)
                        ? answer.apply(arguments == null ? 0 : (int) arguments[0])
                        // Sponsors follow from the contents, which may be the wrong ones.
                        : method.getName().equals("sponsors")
                                ? InvocationHandler.invokeDefault(proxy, method)
                                : method.invoke(real, arguments)));
    }
}
