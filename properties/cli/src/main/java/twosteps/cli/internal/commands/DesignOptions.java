package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.suite.files.OverlayFile;
import twosteps.suite.settings.Settings;

/** Which protocol, on which overlay. */
final class DesignOptions {
    @Option(
            names = "--protocol",
            paramLabel = "two-step|one-step",
            order = 13,
            description = "Default: two-step, the paper's.")
    private @Nullable String protocol;

    @Option(
            names = "--overlay",
            paramLabel = "NAME|FILE.java",
            order = 14,
            description = "de-bruijn (the default), chord, or your own source file, which runs with your rights.")
    private @Nullable String overlay;

    static Overlay overlay(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".java")
                ? OverlayFile.compile(Path.of(name))
                : Overlay.named(name);
    }

    Settings applyTo(Settings given) {
        Settings settings = protocol == null ? given : given.with(Scheme.named(protocol));
        return overlay == null ? settings : settings.with(overlay(overlay));
    }

    Arguments arguments() {
        return new Arguments().option("--protocol", protocol).option("--overlay", overlay);
    }
}
