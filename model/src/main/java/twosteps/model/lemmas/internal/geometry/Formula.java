package twosteps.model.lemmas.internal.geometry;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import twosteps.model.overlay.Geometry;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** A statement about named points and the arcs around them. */
public sealed interface Formula {
    /** An arc as the model computes it from a point. */
    interface Shape {
        Arc at(Geometry geometry, Point point);
    }

    Shape ITSELF = (geometry, point) -> Arc.rightOf(point, 0);

    boolean holds(Geometry geometry, Function<String, Point> points);

    static Formula in(String point, Shape arc, String centre) {
        return new Inside(ITSELF, point, arc, centre);
    }

    static Formula all(Formula... parts) {
        return new All(List.of(parts));
    }

    static Formula any(Formula... parts) {
        return new Any(List.of(parts), List.of());
    }

    /** The left end of the mark at one point lies on the arc at another. */
    record Inside(Shape mark, String point, Shape arc, String centre) implements Formula {
        @Override
        public boolean holds(Geometry geometry, Function<String, Point> points) {
            return arc.at(geometry, points.apply(centre))
                    .contains(mark.at(geometry, points.apply(point)).leftEnd());
        }
    }

    record All(List<Formula> parts) implements Formula {
        @Override
        public boolean holds(Geometry geometry, Function<String, Point> points) {
            return parts.stream().allMatch(part -> part.holds(geometry, points));
        }
    }

    /** One of the parts holds, or one of the rest. A proof seldom needs the rest, and is found much sooner without. */
    record Any(List<Formula> parts, List<Formula> rest) implements Formula {
        @Override
        public boolean holds(Geometry geometry, Function<String, Point> points) {
            return Stream.concat(parts.stream(), rest.stream()).anyMatch(part -> part.holds(geometry, points));
        }
    }
}
