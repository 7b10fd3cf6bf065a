package twosteps.suite.internal;

import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.ring.Point;

/** Stands for a user's overlay that a stored file names, until its source is given. It refuses all work. */
public record AbsentOverlay(String name) implements Overlay.Route {
    static Overlay unlessBuiltIn(String name) {
        AbsentOverlay absent = new AbsentOverlay(name);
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

    public static void refuse(Overlay overlay) {
        if (overlay.route() instanceof AbsentOverlay absent) {
            throw absent.refusal();
        }
    }

    @Override
    public int link(Point start, Point target, int hop, int lambda) {
        throw refusal();
    }

    private BadInputException refusal() {
        return new BadInputException("it is of the overlay " + name
                + ", which is not built in; name its source file too, as in --overlay MyOverlay.java");
    }
}
