package twosteps.suite.claims.internal;

import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import twosteps.model.churn.Contents;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.runs.internal.Campaign;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Ledger;
import twosteps.suite.runs.internal.Scenario;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Verdict;

/** A fault put under a sampled check, which still judges by its own parameters. */
record WrongModel(
        String inWorld,
        String inWatch,
        Variant variant,
        Optional<Strategy> adversary,
        BiFunction<World, Setup, World> doctor) {
    static final WrongModel NONE = new WrongModel("", "", Variant.NONE, Optional.empty(), (world, setup) -> world);

    /** The run has other parameters than the check believes. */
    static WrongModel world(String overrides) {
        return new WrongModel(overrides, "", Variant.NONE, Optional.empty(), NONE.doctor);
    }

    /** The algorithm that the watch runs alone has. */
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
        return new WrongModel(inWorld, inWatch, variant, Optional.of(strategy), doctor);
    }

    Verdict verdictOf(Sampled check, int runs) {
        Parameters own = check.ground().parameters();
        Scenario right = check.scenario(Settings.defaults());
        Scenario wrong = new Scenario(
                Engine.SWARM, Variant.NONE, own.with(inWorld), adversary.orElse(right.strategy()), right.ideal());
        Ledger ledger = Campaign.run("", wrong, misled(check.event(), own), runs, Settings.defaults());
        return check.standard().rule(ledger, own, Settings.defaults()).verdict();
    }

    private <T> Event<T> misled(Event<T> event, Parameters own) {
        Watch<T> watch = actual -> new Watch.Watcher<>() {
            private final Setup believed = new Setup(own.with(inWatch), variant, actual.seed());
            private final Watch.Watcher<T> watcher = event.watch().start(believed);

            @Override
            public void see(World world) {
                watcher.see(doctor.apply(world, believed));
            }

            @Override
            public T result() {
                return watcher.result();
            }
        };
        return new Event<>(watch, (parameters, found) -> event.judge().apply(own, found));
    }

    private static <T> T replacing(Class<T> type, T real, String name, IntFunction<Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals(name)
                        ? answer.apply(arguments == null ? 0 : (int) arguments[0])
                        : method.invoke(real, arguments)));
    }
}
