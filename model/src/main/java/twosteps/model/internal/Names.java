package twosteps.model.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import twosteps.model.BadInputException;

/** Looks up one of a few named things, in any letter case. */
public final class Names {
    private Names() {}

    public static <T> T find(String kind, String name, List<T> known, Function<T, String> nameOf) {
        return known.stream()
                .filter(candidate -> nameOf.apply(candidate).equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("unknown " + kind + " '" + name + "'; choose from "
                        + known.stream().map(nameOf).collect(Collectors.joining(", "))));
    }
}
