package twosteps.model.protocol;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** The protocol that works, or that protocol with one rule replaced, mostly by what the paper's listings print. */
public enum Variant {
    NONE("the protocol with every repair"),
    PRINTED_BIT_ORDER("routing shifts in the target's most significant bit first"),
    PRINTED_OWN_POSITION("a hop starts from the holder's position, not from the trajectory's point"),
    PRINTED_JOIN_TIMING("a JOIN of round 2t is for overlay t+λ+1"),
    PRINTED_CREATE("CREATE(v) goes to the nodes in v's neighbourhood"),
    PRINTED_MODULUS("a sample's rank is taken modulo the whole swarm"),
    PRINTED_TOKEN_ORDER("joiners are served before sampled tokens arrive"),
    ONE_COPY("the classical de Bruijn routing: one copy goes to the node closest to each point");

    private final String description;

    Variant(String description) {
        this.description = description;
    }

    public static Variant named(String name) {
        return Names.find("variant", name, List.of(values()), Variant::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }
}
