package twosteps.suite;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.parameters.Parameter;
import twosteps.suite.verdicts.Verdict;

/** The smallest whole value of a constant from which on, up to the paper's own, a claim's bound meets the claim. */
public final class Tuning {
    private static final List<Parameter> TUNABLE = List.of(Parameter.C, Parameter.R, Parameter.DELTA, Parameter.TAU);

    /** Rounding makes the bounds saw-toothed, so bisection will not do: up to here, every value is tried. */
    private static final long EVERY_VALUE_UP_TO = 2000;

    /** Several teeth of the widest saw, that of τ/100. */
    private static final long EVERY_VALUE_ABOVE_ANSWER = 400;

    private final Calculation base;
    private final Parameter parameter;
    private final long paperValue;
    private final OptionalLong value;

    private Tuning(Calculation base, Parameter parameter, long paperValue) {
        this.base = base;
        this.parameter = parameter;
        this.paperValue = paperValue;
        long failing = largestFailing(paperValue, tried -> at(tried).verdict() == Verdict.PROVED);
        value = failing == paperValue ? OptionalLong.empty() : OptionalLong.of(failing + 1);
    }

    static Tuning of(Calculation base, Parameter parameter) {
        return new Tuning(base, parameter, paperValue(base, parameter));
    }

    /** The least that the claim's hypotheses allow. */
    static long paperValue(Calculation base, Parameter parameter) {
        List<Hypotheses.Least> limits = base.claim().tested().statement(base.reading()).hypotheses().stream()
                .flatMap(hypothesis -> hypothesis.least().stream())
                .filter(least -> TUNABLE.contains(least.parameter()))
                .toList();
        return limits.stream()
                .filter(least -> least.parameter() == parameter)
                .mapToLong(least -> Fractions.ceil(least.value().apply(base.parameters())))
                .max()
                .orElseThrow(() -> new BadInputException(
                        base.claim() + " has no constant " + parameter.key() + " to tune; choose from "
                                + limits.stream()
                                        .map(least -> least.parameter().key())
                                        .distinct()
                                        .collect(Collectors.joining(", "))));
    }

    /** Zero if every value passes. A failure that the steps of 1% skipped may have more above it, so the closer look repeats. */
    static long largestFailing(long start, LongPredicate passes) {
        long failing = firstFailureDownFrom(start, passes, tried -> tried <= EVERY_VALUE_UP_TO ? 1 : tried / 100);
        long confirmed = start <= EVERY_VALUE_UP_TO ? failing : 0;
        while (confirmed < failing) {
            confirmed = failing;
            failing = firstFailureDownFrom(
                    Math.min(start, failing + failing / 50 + EVERY_VALUE_ABOVE_ANSWER), passes, tried -> 1);
        }
        return failing;
    }

    private static long firstFailureDownFrom(long start, LongPredicate passes, LongUnaryOperator stride) {
        long tried = start;
        while (tried > 0 && passes.test(tried)) {
            tried -= stride.applyAsLong(tried);
        }
        return tried;
    }

    public Parameter parameter() {
        return parameter;
    }

    public long paperValue() {
        return paperValue;
    }

    /** Empty if the bound misses the claim even at the paper's value. */
    public OptionalLong value() {
        return value;
    }

    /** If not, large values were tried in steps of 1%, and every value next above the answer. */
    public boolean triedEveryValue() {
        return paperValue <= EVERY_VALUE_UP_TO;
    }

    /** The calculation with the constant at some value. */
    public Calculation at(long tried) {
        return new Calculation(base.claim(), base.reading(), base.parameters().with(parameter, tried));
    }
}
