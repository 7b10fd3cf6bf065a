package twosteps.model.parameters;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Names;

/** A constant that users may set, with its range. */
public enum Parameter {
    /** The least number of nodes. */
    N("n", Range.whole(2, 1_000_000_000)),
    /** A swarm reaches cλ/n to each side. */
    C("c", Range.positive(1_000_000_000)),
    /** A claim may fail with probability n^-k. */
    K("k", Range.positive(1000)),
    /** Copies that a holder sends per step. */
    R("r", Range.whole(1, 1_000_000)),
    /** Connections that a fresh node asks for per round. */
    DELTA("delta", Range.whole(1, 100_000_000)),
    /** Tokens that a member sends per round. */
    TAU("tau", Range.whole(1, 2_000_000_000)),
    /** Joiners per host and round. */
    PHI("phi", Range.whole(1, 1_000_000)),
    /** (1 - alpha)n nodes last through every window. */
    ALPHA("alpha", Range.share()),
    /** There are at most kappa·n nodes. */
    KAPPA("kappa", Range.factor(1000)),
    /** Rounds for which the newest edges stay hidden. */
    LATE("late", Range.whole(0, 1_000_000_000)),
    /** Rounds until contents and states are visible. */
    CONTENT_LATE("content-late", Range.whole(1, 1_000_000_000)),
    /** The first round with churn. */
    BOOTSTRAP("bootstrap", Range.whole(0, 1_000_000_000)),
    /** Rounds in a run. */
    ROUNDS("rounds", Range.whole(1, 1_000_000_000)),
    /** Nodes at the start, from n to kappa·n. */
    INITIAL("initial", Range.whole(2, 2_000_000_000));

    private final String key;

    @SuppressWarnings("ImmutableEnumChecker") // A Range holds a stateless predicate.
    private final Range range;

    Parameter(String key, Range range) {
        this.key = key;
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
