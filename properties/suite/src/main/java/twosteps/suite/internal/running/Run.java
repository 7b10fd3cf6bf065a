package twosteps.suite.internal.running;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import twosteps.model.chance.Coins;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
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
        IdentityHashMap<Event.Fold<?>, Folding<?>> shared = new IdentityHashMap<>();
        events.forEach(event -> shared.computeIfAbsent(event.fold(), Folding::new));
        scenario.requireRoomFor(events);
        World last = scenario.play(seed, world -> {
            Round round = new Round(setup, world);
            shared.values().forEach(folding -> folding.see(round));
            onlooker.accept(world);
        });
        List<Trial> trials = events.stream()
                .map(event -> {
                    Trial trial =
                            Objects.requireNonNull(shared.get(event.fold())).judge(event, scenario.parameters());
                    boolean untried = !event.situations().isEmpty()
                            && trial.situations().isEmpty()
                            && trial.failure().isEmpty();
                    return trial.noting(
                            Untried.BROKE_FIRST, untried && last.broken().isPresent());
                })
                .toList();
        return new Run(seed, trials, last.neglected());
    }
}
