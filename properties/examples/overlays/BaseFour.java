import java.util.stream.IntStream;
import twosteps.model.design.Link;
import twosteps.model.design.Overlay;
import twosteps.model.ring.Point;

/** A de Bruijn graph of base 4. A link shrinks a swarm to a quarter, so arcs of 1.25ρ are enough. */
public class BaseFour {
    static final Overlay OVERLAY = Overlay.of(
            "de-bruijn-4",
            lambda -> IntStream.range(0, 4)
                    .mapToObj(digit -> Link.of(4, digit / 4.0, 1.25))
                    .toList(),
            (start, target, hop, lambda) -> digit(target, lambda + 1 - hop));

    /** Place 1 is the most significant. A point has 31 digits, which then repeat: zeros would lead every route through 0. */
    private static int digit(Point point, int place) {
        return (int) (point.units() >>> (60 - 2 * ((place - 1) % 31))) & 3;
    }
}
