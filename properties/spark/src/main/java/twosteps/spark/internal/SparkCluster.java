package twosteps.spark.internal;

import java.io.Serializable;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import twosteps.model.BadInputException;
import twosteps.suite.internal.checking.RunJobs;
import twosteps.suite.internal.running.Cluster;

/** One task for each batch. Spark schedules them, retries them, and reports each task's result once. */
public final class SparkCluster implements Cluster {
    /** The tasks of one Spark job: many for every core, and few enough for the driver's memory. */
    private static final int TASKS = 20_000;

    private static final Pattern MASTER =
            Pattern.compile("local(\\[([1-9]\\d*|\\*)(,\\d+)?])?|spark://[^/\\s]+:\\d+|yarn|k8s://.+");

    private Optional<JavaSparkContext> context = Optional.empty();

    @Override
    public void connect(String master) {
        if (!MASTER.matcher(master).matches()) {
            throw new BadInputException("'" + master + "' is no Spark master; write local[2] or spark://host:port");
        }
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "twosteps")
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                .setIfMissing("spark.jars", ownJar());
        if (master.startsWith("local") || master.matches("spark://(localhost|127\\.0\\.0\\.1):\\d+")) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1").setIfMissing("spark.driver.bindAddress", "127.0.0.1");
        }
        try {
            context = Optional.of(new JavaSparkContext(conf));
        } catch (Exception unreachable) {
            // Scala throws checked exceptions without declaring them.
            throw new BadInputException("cannot start Spark at " + master + ": " + firstLine(unreachable), unreachable);
        }
    }

    @Override
    public void play(String job, long from, long to, Consumer<String> inOrder, BooleanSupplier mustStop) {
        try {
            Broadcast<String> shipped = context.orElseThrow().broadcast(job);
            for (long first = from; first < to; first += TASKS) {
                playTogether(
                        shipped,
                        LongStream.range(first, Math.min(to, first + TASKS))
                                .boxed()
                                .toList(),
                        inOrder,
                        mustStop);
            }
            shipped.destroy();
        } catch (IllegalStateException stopped) {
            throw gaveUp(stopped, mustStop);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void playTogether(
            Broadcast<String> shipped, List<Long> batches, Consumer<String> inOrder, BooleanSupplier mustStop)
            throws InterruptedException {
        JavaSparkContext spark = context.orElseThrow();
        JavaRDD<String> answers =
                spark.parallelize(batches, batches.size()).map(batch -> RunJobs.play(shipped.value(), batch));
        BlockingQueue<Map.Entry<Integer, String>> arrived = new LinkedBlockingQueue<>();
        List<Object> tasks = IntStream.range(0, batches.size())
                .<Object>mapToObj(task -> task)
                .toList();
        SimpleFutureAction<BoxedUnit> running = spark.sc()
                .submitJob(
                        answers.rdd(),
                        (Function1<Iterator<String>, String> & Serializable) Iterator::next,
                        CollectionConverters.asScala(tasks).toSeq(),
                        (task, answer) -> {
                            arrived.add(Map.entry((Integer) task, answer));
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        Map<Integer, String> early = new HashMap<>();
        for (int next = 0; next < batches.size(); ) {
            boolean wasOver = running.isCompleted();
            Map.Entry<Integer, String> answer = arrived.poll(100, TimeUnit.MILLISECONDS);
            if (mustStop.getAsBoolean()) {
                throw new CancellationException();
            }
            if (answer != null) {
                early.put(answer.getKey(), answer.getValue());
            } else if (wasOver) {
                throw gaveUp(running.value().get().failed().get(), mustStop);
            }
            while (early.containsKey(next)) {
                inOrder.accept(Objects.requireNonNull(early.remove(next++)));
            }
        }
    }

    /** Ctrl-C stops Spark as well, and that is no failure of the cluster. */
    private static RuntimeException gaveUp(Throwable cause, BooleanSupplier mustStop) {
        return mustStop.getAsBoolean()
                ? new CancellationException()
                : new BadInputException(
                        "Spark gave up: " + firstLine(cause) + ". The batches so far are kept; continue with --resume",
                        cause);
    }

    private static String firstLine(Throwable cause) {
        return String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }

    private static String ownJar() {
        try {
            return SparkCluster.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()
                    .toString();
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void close() {
        context.ifPresent(JavaSparkContext::close);
    }
}
