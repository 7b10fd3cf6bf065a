package twosteps.model.engine;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** How a run is computed. Both engines follow the same law. */
public enum Engine {
    /** Works on whole swarms, and follows single copies only where a message could be lost. */
    SWARM,
    /** Delivers every copy of every message to nodes that act on their own knowledge alone. */
    REFERENCE;

    public static Engine named(String name) {
        return Names.find("engine", name, List.of(values()), Engine::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
