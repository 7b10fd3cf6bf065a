package twosteps.suite.internal;

import java.util.Optional;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.ring.Point;
import twosteps.suite.internal.reading.CompiledSource;

/** Users' overlays. They are code, so a stored file only names one, and a cluster gets its source. */
public final class OwnOverlays {
    private OwnOverlays() {}

    private record Compiled(CompiledSource source, Overlay.Route route) implements Overlay.Route {
        @Override
        public int link(Point start, Point target, int hop, int lambda) {
            return source.guard("in its route", () -> route.link(start, target, hop, lambda));
        }
    }

    private record Absent(String name) implements Overlay.Route {
        @Override
        public int link(Point start, Point target, int hop, int lambda) {
            throw refusal();
        }

        BadInputException refusal() {
            return new BadInputException("it is of the overlay " + name
                    + ", which is not built in; name its source file too, as in --overlay MyOverlay.java");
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

    /** A built-in overlay, or else one that refuses all work. */
    public static Overlay stored(String name) {
        Absent absent = new Absent(name);
        return Overlay.builtIn().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseGet(() -> Overlay.of(
                        name,
                        lambda -> {
                            throw absent.refusal();
                        },
                        absent));
    }

    public static void requirePresent(Overlay overlay) {
        if (overlay.route() instanceof Absent absent) {
            throw absent.refusal();
        }
    }

    /** The file of a user's overlay, and the name of any other. */
    public static String onTheCommandLine(Overlay overlay) {
        return sourceOf(overlay).map(CompiledSource::file).orElse(overlay.name());
    }

    /** An edited file is another overlay, whose campaign must not continue this one's. */
    public static String inJournals(Overlay overlay) {
        return overlay.name()
                + sourceOf(overlay)
                        .map(source -> " " + Json.digest(source.text()))
                        .orElse("");
    }
}
