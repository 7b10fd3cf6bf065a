package twosteps.model.lemmas.internal;

/**
 * What a calculation knows of a quantity, and what the statement says of it.
 *
 * @param clause says what the quantity is, with %s for its value
 */
public record Comparison(String clause, ValueRange calculated, ValueRange claimed) {
    @Override
    public String toString() {
        return clause.replace("%s", calculated.toString()) + "; the claim is " + claimed;
    }
}
