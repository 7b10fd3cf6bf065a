package twosteps.model.lemmas.internal.geometry;

import java.util.List;
import java.util.function.Function;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Point;

/**
 * One geometric step of a proof: for every swarm radius and all its points, what is given implies what follows.
 *
 * @param name names the step in witnesses, so it never changes
 */
public record Implication(String name, String says, List<String> points, Formula given, Formula follows) {
    public boolean holds(Geometry geometry, Function<String, Point> at) {
        return !given.holds(geometry, at) || follows.holds(geometry, at);
    }
}
