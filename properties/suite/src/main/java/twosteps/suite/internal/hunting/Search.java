package twosteps.suite.internal.hunting;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import net.jqwik.api.Arbitrary;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import twosteps.model.lemmas.internal.Trial;
import twosteps.suite.internal.running.InOrder;
import twosteps.suite.verdicts.Failure;

/**
 * One jqwik property, given as values: it generates cases until one fails, and shrinks that one. The result depends on
 * the seed and the number of tries, and never on the clock.
 *
 * @param shrinkSteps how many smaller cases may be judged
 */
public record Search<C>(Supplier<Arbitrary<C>> cases, Function<C, Trial> judge, int tries, int shrinkSteps, long seed) {
    /** jqwik keeps static state, so searches take turns. */
    private static final Lock JQWIK = new ReentrantLock();

    /** jqwik reports its configuration at every launch. */
    private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

    private static final Map<String, String> CONFIGURATION = Map.of(
            "jqwik.database", "",
            "jqwik.reporting.usejunitplatform", "true");

    /** A failing case after shrinking. */
    public record Counterexample<C>(C instance, Failure failure) {}

    /**
     * What a search came to.
     *
     * @param tried the generated cases up to the first failure
     * @param situations in how many of those each situation arose
     */
    public record Outcome<C>(
            int tried, Map<String, Long> situations, Optional<Counterexample<C>> found, int shrinkSteps) {}

    public Outcome<C> run() {
        Attempt<C> attempt = new Attempt<>(this);
        // jqwik's context is per thread; a thread of its own lets a search run inside somebody's property.
        FutureTask<Outcome<C>> task = new FutureTask<>(() -> {
            SearchProperty.ATTEMPT.set(attempt);
            launch();
            return attempt.outcome();
        });
        Thread thread = new Thread(task, "twosteps-search");
        thread.setDaemon(true);
        awaitTurn();
        Level usual = JQWIK_LOG.getLevel();
        try {
            JQWIK_LOG.setLevel(Level.WARNING);
            thread.start();
            return InOrder.await(task);
        } finally {
            attempt.cancel();
            end(thread);
            JQWIK_LOG.setLevel(usual);
            JQWIK.unlock();
        }
    }

    private static void awaitTurn() {
        try {
            JQWIK.lockInterruptibly();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted", interrupted);
        }
    }

    /** A caller that is interrupted keeps its turn until the search has left jqwik. */
    private static void end(Thread search) {
        boolean interrupted = Thread.interrupted();
        search.interrupt();
        while (search.isAlive()) {
            try {
                search.join();
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** So many generated values, the same ones for the same seed and count. */
    public static <C> List<C> draw(Supplier<Arbitrary<C>> cases, int count, long seed) {
        List<C> drawn = new ArrayList<>();
        Function<C, Trial> keep = instance -> {
            drawn.add(instance);
            return Trial.PASSED;
        };
        new Search<>(cases, keep, count, 0, seed).run();
        return List.copyOf(drawn);
    }

    private static void launch() {
        // Listeners on the class path belong to the caller's own test run, and must not hear of this one.
        LauncherConfig quiet = LauncherConfig.builder()
                .enableTestExecutionListenerAutoRegistration(false)
                .enableLauncherSessionListenerAutoRegistration(false)
                .enablePostDiscoveryFilterAutoRegistration(false)
                .build();
        LauncherFactory.create(quiet)
                .execute(LauncherDiscoveryRequestBuilder.request()
                        .selectors(selectClass(SearchProperty.class))
                        .filters(EngineFilter.includeEngines("jqwik"))
                        .enableImplicitConfigurationParameters(false)
                        .configurationParameters(CONFIGURATION)
                        .build());
    }
}
