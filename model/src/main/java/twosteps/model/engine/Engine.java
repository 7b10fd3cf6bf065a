package twosteps.model.engine;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** How a run is computed. All engines follow the same law. */
public enum Engine {
    /** Works on whole swarms, and follows single copies only where a message could be lost. */
    SWARM,
    /** Delivers every copy of every message to nodes that act on their own knowledge alone. */
    REFERENCE,
    /**
     * The swarm engine for the paper's own constants. It draws only the tokens that are used, and traces only a few
     * messages, so where swarms are thin its error bound is large. It takes over where the swarm engine would need 512 GiB.
     */
    LARGE;

    public static Engine named(String name) {
        return Names.find("engine", name, List.of(values()), Engine::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
