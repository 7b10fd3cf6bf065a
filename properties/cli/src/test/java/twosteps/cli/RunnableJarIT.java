package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar that users run, after it has been packaged. */
class RunnableJarIT {
    private static final String JAR = System.getProperty("twosteps.jar");

    @TempDir
    Path folder;

    private static String text(ZipFile jar, String name) throws IOException {
        assertThat(jar.getEntry(name)).as(name).isNotNull();
        return new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }

    private static boolean isIn(ZipFile jar, ZipFile library) {
        return library.stream()
                .map(ZipEntry::getName)
                .filter(name -> name.matches("(?!twosteps/).*[.](class|js)"))
                .anyMatch(name -> jar.getEntry(name) != null || jar.getEntry("twosteps/shaded/" + name) != null);
    }

    @Test
    void everyLibraryInItIsListedAndKeepsItsNoticesAndLicences() throws IOException {
        List<String> bundled = new ArrayList<>();
        try (ZipFile jar = new ZipFile(JAR)) {
            for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
                if (path.endsWith(".jar")) {
                    try (ZipFile library = new ZipFile(path)) {
                        if (isIn(jar, library)) {
                            // Maven keeps a jar in the folder artifact/version.
                            bundled.add(Path.of(path)
                                    .getParent()
                                    .getParent()
                                    .getFileName()
                                    .toString());
                            assertKeepsLegalFiles(jar, library);
                        }
                    }
                }
            }
            assertThat(text(jar, "META-INF/THIRD-PARTY.txt")
                            .lines()
                            .filter(line -> line.matches("[\\w.+-]+: .*"))
                            .flatMap(line -> Stream.of(line.split(" ")).skip(1)))
                    .as("the artifacts in src/main/resources/META-INF/THIRD-PARTY.txt")
                    .containsExactlyInAnyOrderElementsOf(bundled);
        }
    }

    private static void assertKeepsLegalFiles(ZipFile jar, ZipFile library) throws IOException {
        for (ZipEntry entry : Collections.list(library.entries())) {
            if (entry.getName().matches("(.*/)?[^/]*(NOTICE|LICENSE|COPYING)[^/]*(?<![.]class)")) {
                assertThat(text(jar, entry.getName()).contains(text(library, entry.getName())))
                        .as("%s of %s is kept", entry, library.getName())
                        .isTrue();
            }
        }
    }

    @Test
    void noLibraryOfAClusterCanStandInForItsOwn() throws IOException {
        try (ZipFile jar = new ZipFile(JAR)) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .noneMatch(name -> name.matches("(com/fasterxml|org/apache/commons/(?!math3)).*[.]class"));
        }
    }

    @Test
    void anOwnAdversaryWithoutACompilerIsBadInput() throws IOException, InterruptedException {
        assertThat(refusal(
                        "--limit-modules=java.base,java.logging,java.xml",
                        "run",
                        "--adversary",
                        "../examples/adversaries/Crowding.java"))
                .contains("needs a JDK");
    }

    @Test
    void aTraceThatFillsTheMemoryGetsAdviceThatCanHelp() throws IOException, InterruptedException {
        Path trace = Files.write(
                folder.resolve("large.csv"),
                IntStream.range(0, 300_000)
                        .mapToObj(node -> node == 0 ? "node,start,end" : node + ",1,2")
                        .toList());
        assertThat(refusal("-Xmx16m", "trace", trace.toString()))
                .contains("use a part of the file")
                .doesNotContain("tau");
    }

    private String refusal(String javaOption, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), javaOption, "-jar", JAR));
        command.addAll(List.of(arguments));
        command.addAll(List.of("--out", folder.toString()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(2);
        return output;
    }
}
