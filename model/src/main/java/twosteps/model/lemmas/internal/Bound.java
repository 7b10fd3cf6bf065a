package twosteps.model.lemmas.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/**
 * A calculated probability that a statement fails, beside the one that the paper allows.
 *
 * @param terms what it is made of; for a lower bound, the ways in which the statement could still hold
 * @param attack how the failure comes about, in sentences, where the calculation can refute; otherwise empty
 */
public record Bound(LogProbability failure, LogProbability claimed, Kind kind, List<Term> terms, String attack) {
    public Bound(LogProbability failure, LogProbability claimed, Kind kind, List<Term> terms) {
        this(failure, claimed, kind, terms, "");
    }

    public enum Kind {
        EXACT(""),
        UPPER("at most "),
        LOWER("at least ");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    public record Term(String event, LogProbability probability) {
        /** The union over so many occasions. */
        public Term times(double count, String occasions) {
            return new Term(event + ", for any of " + Words.number(count) + " " + occasions, probability.times(count));
        }
    }

    /** The probability of one of several disjoint events. */
    public static Bound exactly(LogProbability claimed, Term... disjoint) {
        return new Bound(sum(List.of(disjoint)), claimed, Kind.EXACT, List.of(disjoint));
    }

    /** The union bound over events. */
    public static Bound atMost(LogProbability claimed, List<Term> terms) {
        return new Bound(sum(terms), claimed, Kind.UPPER, List.copyOf(terms));
    }

    /** The same, where the paper says "with high probability". */
    public static Bound atMost(Parameters parameters, List<Term> terms) {
        return atMost(whp(parameters), terms);
    }

    /** The statement fails unless one of these events saves it. */
    public static Bound unless(LogProbability claimed, Term... escapes) {
        return new Bound(sum(List.of(escapes)).complement(), claimed, Kind.LOWER, List.of(escapes));
    }

    /** The paper's "with high probability": n⁻ᵏ. */
    public static LogProbability whp(Parameters parameters) {
        return LogProbability.ofLn(-parameters.get(Parameter.K).doubleValue() * StrictMath.log(parameters.nodes()));
    }

    /**
     * How often a test of independence may raise a false alarm. It lies well below n⁻ᵏ, since sampling down to that rate
     * could not otherwise tell the alarms from a true failure.
     */
    public static LogProbability falseAlarm(Parameters parameters) {
        return whp(parameters).times(0.01);
    }

    /** What a lemma about one round allows a whole run. */
    public static LogProbability whpEachRound(Parameters parameters) {
        return whp(parameters).times(parameters.rounds());
    }

    public static LogProbability sum(List<Term> terms) {
        return terms.stream().map(Term::probability).reduce(LogProbability.ZERO, LogProbability::plus);
    }

    /** The union bound over these events and some more. */
    public Bound or(List<Term> more) {
        return atMost(
                claimed, Stream.concat(terms.stream(), more.stream()).distinct().toList());
    }

    public Bound times(double count, String occasions) {
        return atMost(
                claimed,
                terms.stream().map(term -> term.times(count, occasions)).toList());
    }

    public Bound by(String sentences) {
        return new Bound(failure, claimed, kind, terms, sentences);
    }

    public boolean meetsClaim() {
        return kind != Kind.LOWER && failure.compareTo(claimed) <= 0;
    }

    public boolean refutesClaim() {
        return kind != Kind.UPPER && failure.compareTo(claimed) > 0;
    }

    /** Of several valid bounds on one event, the least. */
    public static List<Term> least(Stream<List<Term>> bounds) {
        return bounds.min(Comparator.comparing(Bound::sum)).orElseThrow();
    }

    @Override
    public String toString() {
        return "fails with probability " + figure() + "; the claim allows " + claimed;
    }

    /** Such as "at most 2e-9". */
    public String figure() {
        return (kind == Kind.LOWER && failure.equals(LogProbability.ONE) ? Kind.EXACT : kind).words + failure;
    }
}
