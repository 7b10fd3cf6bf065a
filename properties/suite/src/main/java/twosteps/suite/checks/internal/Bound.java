package twosteps.suite.checks.internal;

import java.util.List;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/**
 * A calculated probability that a statement fails, beside the one that the paper allows.
 *
 * @param exact false for an upper bound
 * @param terms what it is made of
 */
public record Bound(LogProbability failure, LogProbability claimed, boolean exact, List<Term> terms) {
    public record Term(String event, LogProbability probability) {}

    /** The probability of one of several disjoint events. */
    public static Bound exactly(LogProbability claimed, Term... disjoint) {
        return new Bound(sum(List.of(disjoint)), claimed, true, List.of(disjoint));
    }

    /** The union bound over events. */
    public static Bound atMost(LogProbability claimed, List<Term> terms) {
        return new Bound(sum(terms), claimed, false, List.copyOf(terms));
    }

    /** The paper's "with high probability": n⁻ᵏ. */
    public static LogProbability whp(Parameters parameters) {
        return LogProbability.ofLn(-parameters.get(Parameter.K).doubleValue() * StrictMath.log(parameters.nodes()));
    }

    public boolean meetsClaim() {
        return failure.compareTo(claimed) <= 0;
    }

    private static LogProbability sum(List<Term> terms) {
        return terms.stream().map(Term::probability).reduce(LogProbability.ZERO, LogProbability::plus);
    }
}
