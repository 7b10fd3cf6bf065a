package twosteps.cli.internal.commands;

import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import twosteps.model.BadInputException;
import twosteps.suite.internal.running.Cluster;

/** Runs on a cluster. */
final class SparkOption {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            order = 51,
            description = "Play the runs on Spark: local[2], or spark://host:port.")
    private @Nullable String master;

    /** Under spark-submit, its master is the default. */
    Optional<String> master() {
        return Optional.ofNullable(master != null ? master : System.getProperty("spark.master"));
    }

    static Cluster connect(String master, OutFolder folder) {
        Cluster cluster = ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(
                                "this jar has no Spark; use ./twosteps, which builds it for --spark, or spark-submit with twosteps-spark.jar"));
        folder.closeLater(cluster::close);
        cluster.connect(master);
        return cluster;
    }
}
