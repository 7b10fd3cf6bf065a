package twosteps.suite.internal.running;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import twosteps.model.BadInputException;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.internal.Event;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.settings.Settings;

/** Works through a job: first the batches that a journal has, then the rest, on all cores or on a cluster. */
public final class Campaign {
    /** A batch of slow runs takes minutes, so its finished runs are written down this often. */
    static final Duration LONGEST_UNKEPT = Duration.ofSeconds(2);

    private final Job job;
    private final Settings settings;
    private final RunControl control;
    private final List<Totals> totals;
    private List<Totals> openBatch;
    private long batchesDone;
    private long nextRun;
    private long keptRuns;
    private long keptAt;

    private Campaign(Job job, Settings settings, RunControl control) {
        this.job = job;
        this.settings = settings;
        this.control = control;
        totals = job.emptyTotals();
        openBatch = job.emptyTotals();
    }

    /** The totals of one event, with no journal and on this machine. */
    public static Totals run(String task, Scenario scenario, Event<?> event, long runs, Settings settings) {
        return run(
                        task,
                        new Job(scenario, List.of(new Job.Order(task, event, runs)), settings.seed()),
                        Optional.empty(),
                        settings,
                        new RunControl())
                .get(0);
    }

    /**
     * The totals of each order. They hold fewer runs if the campaign is interrupted.
     *
     * @param shipped the job as a cluster gets it
     */
    public static List<Totals> run(
            String task, Job job, Optional<Supplier<String>> shipped, Settings settings, RunControl control) {
        Campaign campaign = new Campaign(job, settings, control);
        control.journal().batchesOf(job.key()).forEach(campaign::add);
        if (campaign.batchesDone < job.batches() && !control.mustStop()) {
            campaign.finish(task, shipped);
        }
        return campaign.totals;
    }

    private void finish(String task, Optional<Supplier<String>> shipped) {
        job.scenario().requireFeasible();
        boolean onACluster = control.cluster().isPresent() && shipped.isPresent();
        if (!onACluster) {
            control.journal().startOf(job.key(), batchesDone).ifPresent(start -> openBatch = read(start));
        }
        nextRun = batchesDone * job.runsPerBatch()
                + openBatch.stream()
                        .mapToLong(each -> each.tally().runs())
                        .max()
                        .orElse(0);

        noteKept();
        settings.progress()
                .start(
                        task,
                        (job.runs() - nextRun) * job.scenario().parameters().rounds());
        try {
            if (onACluster) {
                control.cluster()
                        .orElseThrow()
                        .play(
                                shipped.orElseThrow().get(),
                                batchesDone,
                                job.batches(),
                                this::receive,
                                control::mustStop);
            } else {
                playHere();
            }
        } catch (CancellationException | BadInputException stopped) {
            // Ctrl-C also ends an adversary that is a process of its own.
            if (!control.mustStop()) {
                throw stopped;
            }
            keepStart();
            merge(openBatch);
        } finally {
            settings.progress().finish();
        }
    }

    private void playHere() {
        long first = nextRun;
        int threads = job.scenario().runsAtOnce(settings.threads(), job.runs() - first);

        InOrder.run(
                job.runs() - first,
                threads,
                index -> job.scenario()
                        .onThreads(settings.threads() / threads, () -> job.play(first + index, this::look)),
                entry -> {
                    entry.accept(openBatch);
                    if (++nextRun % job.runsPerBatch() == 0 || nextRun == job.runs()) {
                        keep(new Field("", Job.json(openBatch)));
                        openBatch = job.emptyTotals();
                        noteKept();
                    } else if (System.nanoTime() - keptAt > LONGEST_UNKEPT.toNanos()) {
                        keepStart();
                    }
                });
    }

    private void keepStart() {
        if (nextRun > keptRuns) {
            control.journal().recordStart(job.key(), batchesDone, Job.json(openBatch));
            noteKept();
        }
    }

    private void noteKept() {
        keptRuns = nextRun;
        keptAt = System.nanoTime();
    }

    private void look(World world) {
        if (Thread.currentThread().isInterrupted() || control.mustStop()) {
            throw new CancellationException();
        }
        settings.progress()
                .advance(
                        world.broken().isPresent() ? job.scenario().parameters().rounds() - world.round() : 1);
    }

    private void receive(String answer) {
        Field batch = Json.parse(answer);
        if (batch.has("refused")) {
            throw new BadInputException(batch.get("refused").asText());
        }
        keep(batch);
        settings.progress()
                .advance(job.runsPerBatch() * job.scenario().parameters().rounds());
    }

    private void keep(Field batch) {
        control.journal().record(job.key(), batchesDone, batch.node());
        add(batch);
    }

    private void add(Field batch) {
        merge(read(batch));
        batchesDone++;
    }

    private static List<Totals> read(Field batch) {
        return batch.items().stream().map(Totals::of).toList();
    }

    private void merge(List<Totals> batch) {
        for (int order = 0; order < totals.size(); order++) {
            totals.get(order).add(batch.get(order));
        }
    }
}
