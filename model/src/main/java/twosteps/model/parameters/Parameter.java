package twosteps.model.parameters;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Names;

/** A constant that users may set, with its range. */
public enum Parameter {
    N("n", "the least number of nodes", Range.whole(2, 1_000_000_000)),
    C("c", "a swarm reaches cλ/n to each side", Range.positive(1_000_000_000)),
    K("k", "a claim may fail with probability n^-k", Range.positive(1000)),
    R("r", "copies that a holder sends per step", Range.whole(1, 1_000_000)),
    DELTA("delta", "connections that a fresh node asks for per round", Range.whole(1, 100_000_000)),
    TAU("tau", "tokens that a member sends per round", Range.whole(1, 2_000_000_000)),
    PHI("phi", "joiners per host and round", Range.whole(1, 1_000_000)),
    ALPHA("alpha", "(1 - alpha)n nodes last through every window", Range.share()),
    KAPPA("kappa", "there are at most kappa·n nodes", Range.factor(1000)),
    LATE("late", "rounds for which the newest edges stay hidden", Range.whole(0, 1_000_000_000)),
    CONTENT_LATE("content-late", "rounds until contents and states are visible", Range.whole(1, 1_000_000_000)),
    BOOTSTRAP("bootstrap", "the first round with churn", Range.whole(0, 1_000_000_000)),
    ROUNDS("rounds", "rounds in a run", Range.whole(1, 1_000_000_000)),
    INITIAL("initial", "nodes at the start, from n to kappa·n", Range.whole(2, 2_000_000_000));

    private final String key;
    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // A Range holds a stateless predicate.
    private final Range range;

    Parameter(String key, String meaning, Range range) {
        this.key = key;
        this.meaning = meaning;
        this.range = range;
    }

    /** The parameter with this key, in any letter case. */
    public static Parameter named(String key) {
        return Names.find("parameter", key, List.of(values()), Parameter::key);
    }

    /** Its name on the command line and in files. */
    public String key() {
        return key;
    }

    public String meaning() {
        return meaning;
    }

    BigFraction checked(BigFraction value) {
        if (!range.allows().test(value)) {
            throw outOfRange(value);
        }
        return value;
    }

    BadInputException outOfRange(BigFraction value) {
        return new BadInputException(
                key + "=" + Fractions.format(value) + " is out of range: " + key + " is " + range.description());
    }
}
