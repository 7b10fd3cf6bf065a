package twosteps.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class InvocationTest {
    @Test
    void printedCommandsStartTheProgramAsItWasStarted() {
        Properties system = new Properties();
        Path jar = Path.of("own.jar");
        system.put("java.class.path", "own.jar");
        assertThat(Invocation.words(system, Map.of(), jar)).containsExactly("java", "-jar", "own.jar");

        String both = "other.jar" + File.pathSeparator + "own.jar";
        system.put("java.class.path", both);
        assertThat(Invocation.words(system, Map.of(), jar)).containsExactly("java", "-cp", both, "twosteps.cli.Main");

        system.putAll(Map.of("spark.submit.deployMode", "client", "spark.master", "local[2]"));
        assertThat(Invocation.words(system, Map.of(), jar))
                .containsExactly("spark-submit", "--master", "local[2]", "own.jar");
    }
}
