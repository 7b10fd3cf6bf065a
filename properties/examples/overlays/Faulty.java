import java.util.List;
import twosteps.model.design.Link;
import twosteps.model.design.Overlay;
import twosteps.model.ring.Bit;

/**
 * A de Bruijn graph with two mistakes. Its arcs reach 1.25ρ where Lemma 5 needs 1.5ρ, and its route shifts in the target's first bit
 * first, so that it ends at the mirror image of the target.
 */
public class Faulty {
    static final Overlay OVERLAY = Overlay.of(
            "faulty",
            lambda -> List.of(Link.of(2, 0, 1.25), Link.of(2, 0.5, 1.25)),
            (start, target, hop, lambda) -> target.bit(hop) == Bit.ONE ? 1 : 0);
}
