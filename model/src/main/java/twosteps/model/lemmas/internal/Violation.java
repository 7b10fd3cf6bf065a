package twosteps.model.lemmas.internal;

import java.util.OptionalInt;
import twosteps.model.engine.Break;

/** How a statement failed. Stored witnesses are compared by the kind and the round, so a kind never changes. */
public record Violation(String kind, OptionalInt round, String detail) {
    public static Violation of(String kind, String detail) {
        return new Violation(kind, OptionalInt.empty(), detail);
    }

    public static Violation of(Break broken) {
        return new Violation(broken.kind().key(), OptionalInt.of(broken.round()), broken.describe());
    }
}
