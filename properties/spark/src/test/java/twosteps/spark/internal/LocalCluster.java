package twosteps.spark.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real master and two workers on loopback, and the programs that use them. Closing it ends all that it started. */
final class LocalCluster implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    private static final Path HOME = Path.of("target", "spark-home").toAbsolutePath();
    private static final String JARS = HOME.resolve("jars") + "/*";
    static final String JAR =
            Path.of("target", "twosteps-spark.jar").toAbsolutePath().toString();

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();
    private final String master;

    LocalCluster(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Files.writeString(HOME.resolve("RELEASE"), "");
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            master = "spark://" + LOOPBACK + ":" + free.getLocalPort();
        }
        spark(
                "master",
                "org.apache.spark.deploy.master.Master",
                "--host",
                LOOPBACK,
                "--port",
                master.substring(master.lastIndexOf(':') + 1),
                "--webui-port",
                "0");
        for (String name : List.of("first", "second")) {
            workers.add(spark(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    LOOPBACK,
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve(name).toString(),
                    master));
        }
    }

    String master() {
        return master;
    }

    /** Starts one of Spark's own programs, with nothing of Twosteps on its class path. */
    Process spark(String name, String... arguments) throws IOException {
        return java(
                name,
                List.of("-XX:TieredStopAtLevel=1", "-Dspark.master.rest.enabled=false", "-cp", JARS),
                List.of(arguments));
    }

    Process twosteps(String name, List<String> arguments) throws IOException {
        return java(name, List.of("-cp", JARS + File.pathSeparator + JAR, "twosteps.cli.Main"), arguments);
    }

    private Process java(String name, List<String> program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g"));
        Files.readAllLines(Path.of("jvm.options")).stream()
                .filter(line ->
                        line.startsWith("-") && (!line.contains("log4j") || program.contains("twosteps.cli.Main")))
                .forEach(command::add);
        command.addAll(program);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(name + ".out").toFile())
                .redirectError(folder.resolve(name + ".err").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_DIRS",
                        folder.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    String read(String file) {
        try {
            return Files.readString(folder.resolve(file));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Whether each worker's executor has finished a task. */
    boolean bothWorkersAreBusy() throws IOException {
        try (Stream<Path> logs = Files.find(folder, 4, (file, attributes) -> file.endsWith("stderr"))) {
            return logs.filter(log -> read(log.toString()).contains("Finished task"))
                            .count()
                    >= 2;
        }
    }

    void killAWorker() {
        kill(workers.get(0));
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        started.forEach(LocalCluster::kill);
    }
}
