package twosteps.model.lemmas.internal;

/**
 * What a calculation knows of a quantity, and what the statement says of it.
 *
 * @param clause says what the quantity is, with %s for its value
 * @param attack how it gets there, in sentences, where the calculation can refute; otherwise empty
 */
public record Comparison(String clause, ValueRange calculated, ValueRange claimed, String attack) {
    public Comparison(String clause, ValueRange calculated, ValueRange claimed) {
        this(clause, calculated, claimed, "");
    }

    public Comparison by(String sentences) {
        return new Comparison(clause, calculated, claimed, sentences);
    }

    @Override
    public String toString() {
        return clause.replace("%s", calculated.toString()) + "; the claim is " + claimed;
    }
}
