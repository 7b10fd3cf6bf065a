package twosteps.suite.internal.hunting;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.suite.adversaries.internal.Dismissible;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.running.InOrder;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Tally;

/**
 * Plays the runs by which a hunt compares adversaries. They are on the search's own seeds, may end early, and decide no
 * verdict. A journal keeps them in order, so a hunt that is resumed comes to where it stopped without playing any.
 */
final class Probes<S> {
    /** The first runs of every adversary are on so many seeds, whose bootstrap is played only once. */
    private static final int SHARED_SEEDS = 64;

    private static final double MOST_SHARED_BYTES = 0x1p28;
    private static final String JOB = "hunt";

    private final Event<S> event;
    private final Scenario scenario;
    private final Settings settings;
    private final RunControl control;
    private final Map<Long, Watched<S>> bootstraps = new ConcurrentHashMap<>();
    private final Totals all = new Totals();
    private final List<Field> kept;
    private int calls;

    /** Some runs of an adversary, by their numbers. */
    record Request(Suspect suspect, long first, int runs) {}

    private record Watched<S>(Timeline timeline, S state) {}

    Probes(Event<S> event, Scenario scenario, Settings settings, RunControl control) {
        this.event = event;
        this.scenario = scenario;
        this.settings = settings;
        this.control = control;
        kept = control.journal().batchesOf(JOB);
    }

    Tally tally() {
        return all.tally();
    }

    Totals play(Suspect suspect, long first, int runs) {
        return play(List.of(new Request(suspect, first, runs))).get(0);
    }

    /** It throws a {@link CancellationException} if the command is stopped. */
    List<Totals> play(List<Request> requests) {
        String asked = Json.digest(requests.stream()
                .map(request -> List.of(
                        request.suspect().moves(), request.suspect().horizon(), request.first(), request.runs()))
                .toList()
                .toString());
        Field answer =
                calls < kept.size() && kept.get(calls).get("asked").asText().equals(asked)
                        ? kept.get(calls)
                        : playAndKeep(requests, asked);
        calls++;
        List<Totals> totals =
                answer.get("totals").items().stream().map(Totals::of).toList();
        totals.forEach(all::add);
        return totals;
    }

    private Field playAndKeep(List<Request> requests, String asked) {
        List<Supplier<Runnable>> runs = new ArrayList<>();
        List<Totals> totals = requests.stream().map(request -> new Totals()).toList();
        for (int each = 0; each < requests.size(); each++) {
            Request request = requests.get(each);
            Totals own = totals.get(each);
            LongStream.range(request.first(), request.first() + request.runs())
                    .forEach(number -> runs.add(() -> {
                        long index = seedIndex(request.suspect(), number);
                        Trial trial = run(request.suspect(), index);
                        return () -> own.add(index, trial, 0);
                    }));
        }
        int atOnce = scenario.runsAtOnce(settings.threads(), runs.size());
        InOrder.run(
                runs.size(),
                atOnce,
                run -> scenario.onThreads(settings.threads() / atOnce, runs.get((int) run)),
                Runnable::run);
        ObjectNode answer = Json.object().put("asked", asked);
        answer.putArray("totals").addAll(totals.stream().map(Totals::json).toList());
        control.journal().record(JOB, calls, answer);
        return new Field("", answer);
    }

    /** Adversaries start at different ones of the shared seeds, so that the search cannot fit itself to one. */
    private static long seedIndex(Suspect suspect, long number) {
        return number < SHARED_SEEDS ? Math.floorMod(suspect.moves().hashCode() + number, SHARED_SEEDS) : number;
    }

    private Trial run(Suspect suspect, long index) {
        Setup setup = new Setup(
                scenario.parameters(),
                scenario.variant(),
                Coins.seeded(settings.seed()).named("search").at(index).bits());
        int bootstrap = setup.parameters().bootstrap();
        // A generated adversary remembers nothing, and so need not see the bootstrap.
        boolean isShared = suspect instanceof Candidate
                && index < Math.min(SHARED_SEEDS, MOST_SHARED_BYTES / scenario.bytes())
                && !event.fold().copyByCopy();
        Watched<S> run = isShared
                ? bootstraps.computeIfAbsent(
                        index, unknown -> until(bootstrap - 1, start(setup), Schedule.EMPTY, setup))
                : start(setup);
        Adversary adversary = suspect.strategy().newAdversary();
        try {
            if (suspect.horizon().isPresent() && !TwinRuns.arePlayedBy(event)) {
                run = until(suspect.horizon().getAsInt(), run, adversary, setup);
                Trial soFar = judged(run, bootstrap);
                // Without a count, the event may be one that is judged only at the end.
                if (soFar.closeCalls().isPresent() || soFar.failure().isPresent()) {
                    return soFar;
                }
            }
            return judged(until(Integer.MAX_VALUE, run, adversary, setup), bootstrap);
        } finally {
            Dismissible.dismiss(adversary);
        }
    }

    private Watched<S> start(Setup setup) {
        return new Watched<>(scenario.start(setup.seed()), event.fold().initial());
    }

    private Watched<S> until(int lastRound, Watched<S> from, Adversary adversary, Setup setup) {
        Timeline timeline = from.timeline();
        S state = from.state();
        while (!timeline.isOver() && timeline.world().round() < lastRound) {
            if (control.mustStop() || Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            timeline = timeline.next(adversary.moves(timeline.observation()));
            state = event.fold().next().apply(state, new Round(setup, timeline.world()));
        }
        return new Watched<>(timeline, state);
    }

    /** What came close before the first churn is nobody's doing. */
    private Trial judged(Watched<S> run, int bootstrap) {
        Trial trial = event.judge().apply(scenario.parameters(), run.state());
        return trial.with(trial.closeCalls().flatMap(calls -> calls.closestSince(bootstrap)));
    }
}
