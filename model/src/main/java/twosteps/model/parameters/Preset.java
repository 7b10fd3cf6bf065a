package twosteps.model.parameters;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Names;

/** A starting point for the parameters. */
public enum Preset {
    /** Small enough for the reference engine. */
    TINY,
    /** The smallest size at which the adversary's budget exceeds a swarm, with δ and τ large enough for the overlay to hold. */
    LAB,
    /** The constants of the proofs. A run takes minutes. */
    PAPER;

    public static Preset named(String name) {
        return Names.find("preset", name, List.of(values()), Preset::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Parameters parameters() {
        return new Parameters(this, Map.of(), Scheme.TWO_STEP, Overlay.DE_BRUIJN);
    }

    BigFraction nodes(BigFraction k) {
        return choose(128, 1024, k.multiply(1_000_000));
    }

    BigFraction robustness(BigFraction k) {
        return this == PAPER ? k.multiply(510) : BigFraction.ONE;
    }

    BigFraction copiesPerHop() {
        return new BigFraction(this == TINY ? 3 : 16);
    }

    BigFraction connections(BigFraction k, int lambda) {
        return choose(8, 32, k.multiply(60 * lambda));
    }

    BigFraction tokens(BigFraction k, int lambda) {
        return choose(96, 400, k.multiply(26_000 * lambda));
    }

    private BigFraction choose(int tiny, int lab, BigFraction paper) {
        return new BigFraction(
                switch (this) {
                    case TINY -> tiny;
                    case LAB -> lab;
                    case PAPER -> Fractions.ceil(paper);
                });
    }
}
