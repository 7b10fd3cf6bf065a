package twosteps.model.protocol;

import java.util.List;
import java.util.Locale;
import twosteps.model.internal.Names;

/** The protocol that works, or that protocol with one rule replaced, mostly by what the paper's listings print. */
public enum Variant {
    /** The protocol with every repair. */
    NONE,
    /** Routing shifts in the target's most significant bit first. */
    PRINTED_BIT_ORDER,
    /** A hop starts from the holder's position, not from the trajectory's point. */
    PRINTED_OWN_POSITION,
    /** A JOIN of round 2t is for overlay t+λ+1. */
    PRINTED_JOIN_TIMING,
    /** CREATE(v) goes to the nodes in v's neighbourhood. */
    PRINTED_CREATE,
    /** A sample's rank is taken modulo the whole swarm. */
    PRINTED_MODULUS,
    /** Joiners are served before sampled tokens arrive. */
    PRINTED_TOKEN_ORDER,
    /** The classical de Bruijn routing: one copy goes to the node closest to each point. */
    ONE_COPY,
    /** Every overlay has the positions of the first, so it never moves. */
    FIXED_POSITIONS,
    /** In the one-step protocol, a host draws its gifts and its CONNECTs from one pool, as in the paper's. */
    SHARED_POOL;

    public static Variant named(String name) {
        return Names.find("variant", name, List.of(values()), Variant::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
