package twosteps.suite;

import java.util.List;
import java.util.OptionalDouble;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

/** The probability that a claim fails, by calculation, beside the one that it allows. */
public final class Calculation {
    private final Claim claim;
    private final Reading reading;
    private final Parameters parameters;
    private final Bound bound;

    /** An event of the calculation, with its probability in words and as a logarithm. */
    public record Term(String event, String probability, double log10) {}

    Calculation(Claim claim, Reading reading, Parameters parameters) {
        this.claim = claim;
        this.reading = reading;
        this.parameters = parameters;
        bound = claim.calculation(reading).bound().apply(parameters);
    }

    public Claim claim() {
        return claim;
    }

    public Reading reading() {
        return reading;
    }

    public Parameters parameters() {
        return parameters;
    }

    public String method() {
        return claim.calculation(reading).method();
    }

    public double log10Failure() {
        return bound.failure().log10();
    }

    public double log10Claimed() {
        return bound.claimed().log10();
    }

    /** Such as "at most 2e-9". */
    public String figure() {
        return (bound.figure().startsWith("at ") ? "" : "probability ") + bound.figure();
    }

    public boolean isExact() {
        return bound.kind() == Bound.Kind.EXACT;
    }

    /** Whether the claim fails at least this often. The terms are then the ways in which it could still hold. */
    public boolean isLowerBound() {
        return bound.kind() == Bound.Kind.LOWER;
    }

    public List<Term> terms() {
        return bound.terms().stream()
                .map(term -> new Term(
                        term.event(),
                        term.probability().toString(),
                        term.probability().log10()))
                .toList();
    }

    /** An upper bound that misses the claimed one is inconclusive: it shows the limits of the calculation. */
    public Verdict verdict() {
        return bound.meetsClaim() ? Verdict.PROVED : bound.refutesClaim() ? Verdict.REFUTED : Verdict.INCONCLUSIVE;
    }

    public List<String> unmetHypotheses() {
        return claim.unmetHypotheses(reading, parameters);
    }

    /** How small one constant can be, with the others as they are here. */
    public Tuning tune(Parameter parameter) {
        return Tuning.of(this, parameter);
    }

    /**
     * The cheapest values of several constants together, with the others as they are here.
     *
     * @param target how often a run of the parameters' rounds may fail; without one, the bound must meet the claim
     */
    public Sizing size(List<Parameter> constants, OptionalDouble target) {
        return new Sizing(this, constants, target);
    }

    /** Such as "fails with probability at most 2e-9; the claim allows 1e-6". */
    @Override
    public String toString() {
        return bound.toString();
    }
}
