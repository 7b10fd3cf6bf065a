package twosteps.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words of a command line that is being put together. */
final class Arguments {
    private final List<String> words = new ArrayList<>();

    Arguments(String... first) {
        words.addAll(List.of(first));
    }

    /** An option without a value is left out. */
    Arguments option(String name, @Nullable Object value) {
        if (value != null) {
            words.addAll(List.of(name, value.toString()));
        }
        return this;
    }

    Arguments and(Arguments more) {
        words.addAll(more.words);
        return this;
    }

    List<String> words() {
        return List.copyOf(words);
    }
}
