package twosteps.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The time limit only ends a hang. */
@Timeout(value = 8, unit = TimeUnit.MINUTES)
class SparkClusterTest {
    @TempDir
    Path folder;

    private static List<String> words(String command) {
        return List.of((command + " --format json --out results").split(" "));
    }

    private static String result(LocalCluster cluster, String name, Process process) throws InterruptedException {
        assertThat(process.waitFor()).as(() -> cluster.read(name + ".err")).isIn(0, 1);
        return cluster.read(name + ".out");
    }

    private static String result(LocalCluster cluster, String command) throws IOException, InterruptedException {
        return result(cluster, "driver", cluster.twosteps("driver", words(command)));
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheResultOfOneThread() throws IOException, InterruptedException {
        Files.copy(Path.of("../examples/adversaries/Crowding.java"), folder.resolve("Crowding.java"));
        String command = "run --adversary Crowding.java --set n=256,tau=50,rounds=60 --runs 1600";
        try (LocalCluster cluster = new LocalCluster(folder)) {
            String alone = result(cluster, command + " --threads 1");

            Process driver = cluster.twosteps("driver", words(command + " --spark " + cluster.master()));
            while (driver.isAlive() && !cluster.bothWorkersAreBusy()) {
                Thread.sleep(50);
            }
            cluster.killAWorker();

            assertThat(result(cluster, "driver", driver)).isEqualTo(alone).contains("forgotten-node");
            assertThat(cluster.read("driver.err")).contains("Lost executor");
        }
    }

    @Test
    void aTraceReachesTheExecutorsUnderSparkSubmit() throws IOException, InterruptedException {
        Files.write(
                folder.resolve("trace.csv"),
                Stream.concat(
                                Stream.of("node,start,end"),
                                IntStream.range(0, 200)
                                        .mapToObj(node -> "n" + node + "," + Math.max(0, node - 160) * 60 + ","
                                                + Math.min(40, node + 1) * 60))
                        .toList());
        String command = "sweep --vary c=0.4,1 --trace trace.csv --round 60s --runs 70";
        try (LocalCluster cluster = new LocalCluster(folder)) {
            Stream<String> submit =
                    Stream.of("org.apache.spark.deploy.SparkSubmit", "--master", cluster.master(), LocalCluster.JAR);

            String submitted = result(
                    cluster,
                    "submit",
                    cluster.spark(
                            "submit",
                            Stream.concat(submit, words(command).stream()).toArray(String[]::new)));

            assertThat(cluster.read("submit.err")).contains("Finished task");
            assertThat(cluster.read("results/junit.xml")).contains("spark-submit --master " + cluster.master());
            assertThat(submitted).isEqualTo(result(cluster, command));
        }
    }

    @Test
    void anAdversarysExceptionOnAnExecutorIsBadInput() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("Broken.java"), """
                import twosteps.model.churn.*;
                class Broken implements Adversary {
                    public java.util.List<Move> moves(Observation now) { throw new IllegalStateException("oh"); }
                }""");
        try (LocalCluster cluster = new LocalCluster(folder)) {
            assertThat(cluster.twosteps("driver", words("run --adversary Broken.java --spark local[2]"))
                            .waitFor())
                    .isEqualTo(2);
            assertThat(cluster.read("driver.err"))
                    .contains("twosteps: Broken.java, line 3, threw IllegalStateException")
                    .doesNotContain("\tat ");
        }
    }

    @Test
    void anOwnClaimReachesTheExecutors() throws IOException, InterruptedException {
        Files.copy(Path.of("../examples/claims/FewFreshNodes.java"), folder.resolve("Mine.java"));
        String command = "run --claim Mine.java --set rounds=36 --runs 8";
        try (LocalCluster cluster = new LocalCluster(folder)) {
            assertThat(result(cluster, command + " --spark local[2]"))
                    .contains("too-many")
                    .isEqualTo(result(cluster, command));
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "twosteps.requirePython", matches = "true")
    void aPythonAdversaryReachesTheExecutors() throws IOException, InterruptedException {
        Files.copy(Path.of("../examples/adversaries/cluster.py"), folder.resolve("cluster.py"));
        String command = "run --adversary cluster.py --set late=1 --runs 4 --no-shrink";
        try (LocalCluster cluster = new LocalCluster(folder)) {
            assertThat(result(cluster, command + " --spark " + cluster.master()))
                    .contains("lost-join")
                    .isEqualTo(result(cluster, command));
        }
    }

    @Test
    void aMasterThatSparkCannotUseIsBadInputAndLeavesNoJournal() throws IOException, InterruptedException {
        try (LocalCluster cluster = new LocalCluster(folder)) {
            // The class path has no YARN module, so Spark refuses before it connects to anything.
            assertThat(cluster.twosteps("driver", words("run --spark yarn")).waitFor())
                    .isEqualTo(2);
            assertThat(cluster.read("driver.err")).contains("twosteps: cannot start Spark at yarn");
            assertThat(folder.resolve("results/campaigns")).isDirectoryNotContaining("glob:**.journal");
        }
    }
}
