package twosteps.model.design;

import twosteps.model.BadInputException;
import twosteps.model.internal.Words;
import twosteps.model.ring.Point;

/**
 * A map x ↦ x/divisor + offset of the ring. A node has edges to all nodes on an arc around its image.
 *
 * @param divisor a power of two up to 16
 * @param reach the radius of that arc, in swarm radii and rounded down to 1/1024 of one. Lemma 5 needs 1 + 1/divisor.
 */
public record Link(int divisor, Point offset, double reach) {
    /** From each point to itself, for a hop that stays. Its arc is that of the paper's list edges. */
    public static final Link STAY = of(1, 0, 2);

    public Link {
        if (Integer.bitCount(divisor) != 1 || divisor < 1 || divisor > 16) {
            throw new BadInputException("a link divides by 1, 2, 4, 8 or 16, not by " + divisor);
        }
        if (!(reach >= 0 && reach <= 16)) {
            throw new BadInputException("a link's arc reaches from 0 to 16 swarm radii, not " + reach);
        }
        reach = Math.floor(reach * 1024) / 1024;
    }

    /** The offset is a fraction of the ring, and may be negative. */
    public static Link of(int divisor, double offset, double reach) {
        if (!(Math.abs(offset) <= 1)) {
            throw new BadInputException("a link's offset is a fraction of the ring from -1 to 1, not " + offset);
        }
        return new Link(divisor, Point.wrapping((long) (offset * Point.RING)), reach);
    }

    public Point imageOf(Point x) {
        return offset.plus(x.units() >>> Integer.numberOfTrailingZeros(divisor));
    }

    /** Such as "x/2 + 0.5". */
    @Override
    public String toString() {
        return (divisor == 1 ? "x" : "x/" + divisor)
                + (offset.equals(Point.ZERO) ? "" : " + " + Words.number(offset.fraction()));
    }
}
