package twosteps.model.chance.internal.tails;

/** Checks on arguments. */
final class Require {
    /** Up to here a double holds every integer. */
    static final long LARGEST_SIZE = 1L << 53;

    private Require() {}

    static void between(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name + " must be from " + least + " to " + most + ", but got " + value);
        }
    }

    static void probability(double value) {
        if (Double.isNaN(value) || value < 0 || value > 1) {
            throw new IllegalArgumentException("a probability must be from 0 to 1, but got " + value);
        }
    }

    static void finiteAndNotNegative(String name, double value) {
        if (!Double.isFinite(value) || value < 0) {
            throw new IllegalArgumentException(name + " must be finite and not negative, but got " + value);
        }
    }
}
