package twosteps.suite.files;

import java.nio.file.Path;
import twosteps.model.design.Overlay;
import twosteps.suite.internal.reading.CompiledSource;
import twosteps.suite.internal.reading.OwnOverlays;

/** A user's overlay in a source file. */
public final class OverlayFile {
    private OverlayFile() {}

    /**
     * Compiles one Java source file with a static field that holds an {@link Overlay}. Its code runs with the caller's rights.
     *
     * @throws twosteps.model.BadInputException if it does not compile, or throws, now or in a check
     */
    public static Overlay compile(Path source) {
        return OwnOverlays.compiledFrom(CompiledSource.of(source));
    }
}
