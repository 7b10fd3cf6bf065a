package twosteps.model.ring;

/**
 * A closed arc, which may wrap across 0/1.
 *
 * @param start its left end, in units
 * @param length the units from there to its right end; one less than the ring covers every point
 */
public record Arc(long start, long length) {
    private static final long WHOLE = Point.RING - 1;

    public Arc {
        if ((start | length) >>> Point.BITS != 0) {
            throw new IllegalArgumentException("no arc starts at " + start + " and is " + length + " units long");
        }
    }

    /** The arc centre ± radius. */
    public static Arc around(Point centre, long radius) {
        return new Arc((centre.units() - radius) & WHOLE, Math.min(2 * Math.min(radius, Point.RING / 2), WHOLE));
    }

    public static Arc rightOf(Point start, long length) {
        return new Arc(start.units(), Math.min(length, WHOLE));
    }

    public Point leftEnd() {
        return new Point(start);
    }

    public Point rightEnd() {
        return Point.wrapping(start + length);
    }

    public boolean contains(Point point) {
        return ((point.units() - start) & WHOLE) <= length;
    }

    public boolean overlaps(Arc other) {
        return contains(other.leftEnd()) || other.contains(leftEnd());
    }

    public boolean wraps() {
        return start + length > WHOLE;
    }

    @Override
    public String toString() {
        return "[" + leftEnd() + ", " + rightEnd() + "]";
    }
}
