package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.Optional;

/** A premise that no check looks at. */
public record Assumption(String id, String text) {
    public static final List<Assumption> ALL = List.of(
            new Assumption(
                    "all-edges-used",
                    "Every edge of the overlay carries a message in every round, if only an empty one."),
            new Assumption(
                    "separate-pools",
                    "A token in one node's pool makes its sender no likelier in another's, and seeing it helps no adversary."));

    public static Optional<Assumption> named(String id) {
        return ALL.stream().filter(assumption -> assumption.id.equals(id)).findFirst();
    }
}
