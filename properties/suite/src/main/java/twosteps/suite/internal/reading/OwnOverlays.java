package twosteps.suite.internal.reading;

import java.util.Optional;
import twosteps.model.design.Overlay;
import twosteps.model.ring.Point;
import twosteps.suite.internal.Json;

/** Users' overlays. They are code, so a stored file only names one, and a cluster gets its source. */
public final class OwnOverlays {
    private OwnOverlays() {}

    private record Compiled(CompiledSource source, Overlay.Route route) implements Overlay.Route {
        @Override
        public int link(Point start, Point target, int hop, int lambda) {
            return source.guard("in its route", () -> route.link(start, target, hop, lambda));
        }
    }

    /** The overlay in the one static field of that type in a source file. */
    public static Overlay compiledFrom(CompiledSource source) {
        Overlay own = source.theStaticField(Overlay.class, "overlay");
        return Overlay.builtIn().contains(own)
                ? own
                : Overlay.of(
                        own.name(),
                        lambda -> source.guard("in its links", () -> own.links(lambda)),
                        new Compiled(source, own.route()));
    }

    public static Optional<CompiledSource> sourceOf(Overlay overlay) {
        return overlay.route() instanceof Compiled compiled ? Optional.of(compiled.source()) : Optional.empty();
    }

    /** An edited file is another overlay, whose campaign must not continue this one's. */
    public static String inJournals(Overlay overlay) {
        return overlay.name()
                + sourceOf(overlay)
                        .map(source -> " " + Json.digest(source.text()))
                        .orElse("");
    }
}
