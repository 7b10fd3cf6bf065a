package twosteps.cli.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import twosteps.suite.internal.Json;

/** Which code is running. The launcher rebuilds after every edit, so the version number does not tell. */
final class Build {
    private Build() {}

    /** A digest of the checksums of the model's and the suite's classes. */
    static String fingerprint() {
        try {
            if (!(Objects.requireNonNull(Build.class.getResource("Build.class")).openConnection()
                    instanceof JarURLConnection packaged)) {
                return "not packaged";
            }
            packaged.setUseCaches(false);
            try (JarFile jar = packaged.getJarFile()) {
                return fingerprint(jar);
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String fingerprint(JarFile jar) {
        return Json.digest(jar.stream()
                .filter(entry -> entry.getName().matches("twosteps/(model|suite)/.*[.]class"))
                .map(entry -> entry.getName() + entry.getCrc())
                .sorted()
                .collect(Collectors.joining()));
    }
}
