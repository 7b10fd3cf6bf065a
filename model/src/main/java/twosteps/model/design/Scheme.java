package twosteps.model.design;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** Which protocol keeps the overlay ahead of the adversary. */
public enum Scheme {
    /** The paper's. A message hops within an overlay, and is handed over to the next a round later. */
    TWO_STEP(2),
    /** Ours, for the paper's open question. Every hop is a handover. */
    ONE_STEP(1);

    private final int roundsPerOverlay;

    Scheme(int roundsPerOverlay) {
        this.roundsPerOverlay = roundsPerOverlay;
    }

    public static Scheme named(String name) {
        return Names.find("protocol", name, List.of(values()), Scheme::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** That is also how late the adversary must be. */
    public int roundsPerOverlay() {
        return roundsPerOverlay;
    }

    /** The rounds from a message's start until its target's swarm has it. */
    public int dilation(int lambda) {
        return this == TWO_STEP ? 2 * lambda + 2 : lambda;
    }
}
