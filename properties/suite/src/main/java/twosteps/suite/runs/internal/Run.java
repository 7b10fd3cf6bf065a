package twosteps.suite.runs.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import twosteps.model.chance.Coins;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.suite.verdicts.internal.Untried;

/**
 * One run, judged for several events at once.
 *
 * @param trials one for each event
 * @param neglected the engine's error bound
 */
public record Run(long seed, List<Trial> trials, double neglected) {
    /** Seeds up to here survive JSON tools that hold numbers as doubles. */
    public static final long LARGEST_DRAWN_SEED = (1L << 53) - 1;

    /** A campaign's first run has the campaign's seed, so that any run can be repeated as a campaign of one. */
    public static long seedOf(long campaignSeed, long index) {
        return index == 0
                ? campaignSeed
                : Coins.seeded(campaignSeed).named("runs").at(index).bits() & LARGEST_DRAWN_SEED;
    }

    public static Run of(Scenario scenario, long seed, List<? extends Event<?>> events, Consumer<World> onlooker) {
        Setup setup = new Setup(scenario.parameters(), scenario.variant(), seed);
        Map<Watch<?>, Watch.Watcher<?>> watchers = new LinkedHashMap<>();
        events.forEach(event -> watchers.computeIfAbsent(event.watch(), watch -> watch.start(setup)));
        World last = scenario.play(seed, world -> {
            watchers.values().forEach(watcher -> watcher.see(world));
            onlooker.accept(world);
        });
        List<Trial> trials = events.stream()
                .map(event -> judge(
                        event, watchers, scenario.parameters(), last.broken().isPresent()))
                .toList();
        return new Run(seed, trials, last.neglected());
    }

    @SuppressWarnings("unchecked") // Each watcher is stored under the watch that started it.
    private static <T> Trial judge(
            Event<T> event, Map<Watch<?>, Watch.Watcher<?>> watchers, Parameters parameters, boolean broke) {
        Watch.Watcher<T> watcher = (Watch.Watcher<T>) Objects.requireNonNull(watchers.get(event.watch()));
        Trial trial = event.judge().apply(parameters, watcher.result());
        boolean untried = event.needsSituation()
                && trial.situations().isEmpty()
                && trial.failure().isEmpty();
        return trial.noting(Untried.BROKE_FIRST, broke && untried);
    }
}
