package twosteps.model.lemmas;

import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** Something that a statement assumes of the parameters. A failure without it is no counterexample. */
public final class Hypothesis {
    private final String text;
    private final Predicate<Parameters> test;
    private final Optional<Hypotheses.Least> least;

    private Hypothesis(String text, Predicate<Parameters> test, Optional<Hypotheses.Least> least) {
        this.text = text;
        this.test = test;
        this.least = least;
    }

    /** The text is shown where the hypothesis is not met, as in "delta >= 16". */
    public static Hypothesis of(String text, Predicate<Parameters> test) {
        return new Hypothesis(text, test, Optional.empty());
    }

    public static Hypothesis atLeast(Parameter parameter, int least) {
        return atLeast(Integer.toString(least), new Hypotheses.Least(parameter, given -> new BigFraction(least)));
    }

    public static Hypothesis atLeast(String formula, Hypotheses.Least least) {
        Parameter parameter = least.parameter();
        return new Hypothesis(
                parameter.key() + " >= " + formula,
                given -> given.get(parameter).compareTo(least.value().apply(given)) >= 0,
                Optional.of(least));
    }

    public String text() {
        return text;
    }

    public boolean holdsFor(Parameters parameters) {
        return test.test(parameters);
    }

    /** Present where it is a lower limit for one parameter, which can then be tuned. */
    public Optional<Hypotheses.Least> least() {
        return least;
    }
}
