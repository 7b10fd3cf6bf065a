package twosteps.cli.internal.text;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import twosteps.cli.Main;

/** The words with which the user has started the program, so that a printed command runs in the same way. */
final class Invocation {
    private Invocation() {}

    static List<String> words(Properties system, Map<String, String> environment, Path ownCode) {
        String launcher = system.getProperty("twosteps.launcher");
        if (launcher != null) {
            return List.of(launcher);
        }
        if (system.containsKey("spark.submit.deployMode")) {
            String home = environment.get("SPARK_HOME");
            String submit = home == null
                    ? "spark-submit"
                    : Path.of(home, "bin", "spark-submit").toString();
            return List.of(submit, "--master", system.getProperty("spark.master"), ownCode.toString());
        }
        String classPath = system.getProperty("java.class.path");
        return classPath.contains(File.pathSeparator)
                ? List.of("java", "-cp", classPath, Main.class.getName())
                : List.of("java", "-jar", classPath);
    }

    static Path ownCode() {
        try {
            return Path.of(Main.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
