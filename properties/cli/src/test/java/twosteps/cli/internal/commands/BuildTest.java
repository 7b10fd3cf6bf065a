package twosteps.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    @TempDir
    Path folder;

    /** Of a jar with entries written as name=content. */
    private String fingerprint(String... entries) throws IOException {
        Path file = folder.resolve("build.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (String entry : entries) {
                out.putNextEntry(new JarEntry("twosteps/" + entry.split("=")[0] + ".class"));
                out.write(entry.split("=")[1].getBytes(StandardCharsets.UTF_8));
            }
        }
        try (JarFile jar = new JarFile(file.toFile())) {
            return Build.fingerprint(jar);
        }
    }

    @Test
    void theFingerprintFollowsTheCodeThatPlaysRunsAndNothingElse() throws IOException {
        assertThat(fingerprint("model/A=a", "suite/B=b", "cli/C=c"))
                .isEqualTo(fingerprint("suite/B=b", "spark/D=d", "model/A=a"))
                .isNotEqualTo(fingerprint("model/A=edited", "suite/B=b", "cli/C=c"))
                .isNotEqualTo(fingerprint("model/A=a", "suite/B=edited", "cli/C=c"));
    }
}
