package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher in a project of its own, with stand-ins for Maven and Java, and an {@code ln} that fails. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(strings = {"no lock", "", "2147483647"})
    void itBuildsWithoutSymbolicLinksAndAfterAKilledBuild(String owner) throws IOException, InterruptedException {
        Path lock = Files.createDirectories(root.resolve("target")).resolve("launcher.pid");
        if (!owner.equals("no lock")) {
            Files.writeString(lock, owner);
        }
        assertThat(launch()).contains("Building Twosteps", "java was started");
        assertThat(lock).doesNotExist();
    }

    @Test
    void aLockThatCannotBeWrittenEndsWithAMessage() throws IOException, InterruptedException {
        Files.createDirectories(root.resolve("target/launcher.pid"));
        assertThat(launch()).contains("launcher.pid cannot be written");
    }

    private String launch() throws IOException, InterruptedException {
        Files.copy(Path.of("../../twosteps"), root.resolve("twosteps"));
        Path bin = Files.createDirectories(root.resolve("bin"));
        Map<String, String> tools = Map.of(
                "ln",
                "exit 1",
                "sleep",
                "",
                "java",
                "echo java was started",
                "mvn",
                "touch properties/cli/target/launcher/twosteps.jar");
        for (Map.Entry<String, String> tool : tools.entrySet()) {
            Files.writeString(bin.resolve(tool.getKey()), "#!/bin/sh\n" + tool.getValue() + "\n")
                    .toFile()
                    .setExecutable(true);
        }
        Path output = root.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(
                        "bash", root.resolve("twosteps").toString())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("PATH", bin + File.pathSeparator + System.getenv("PATH"));
        builder.environment().remove("JAVA_HOME");
        Process launcher = builder.start();
        try {
            assertThat(launcher.waitFor(20, TimeUnit.SECONDS))
                    .as("the launcher ends")
                    .isTrue();
        } finally {
            launcher.destroyForcibly();
        }
        return Files.readString(output);
    }
}
