package twosteps.model.lemmas.internal.probability;

import org.apache.commons.math3.fraction.BigFraction;

/** A sum of bits, and the share δ of its mean by which it strays. */
public record Deviation(BitSum sum, BigFraction delta) {
    @Override
    public String toString() {
        return sum + ", δ=" + delta.doubleValue();
    }
}
