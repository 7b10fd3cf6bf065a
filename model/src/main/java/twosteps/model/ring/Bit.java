package twosteps.model.ring;

/** A binary digit of a point. */
public enum Bit {
    ZERO,
    ONE
}
