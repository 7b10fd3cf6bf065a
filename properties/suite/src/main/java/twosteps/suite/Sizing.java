package twosteps.suite;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.checking.Cheapest;
import twosteps.suite.verdicts.Verdict;

/** The whole values of some constants that keep a claim's bound within a target, at the fewest copies per node and round. */
public final class Sizing {
    /** The search starts from the paper's values times these. Its c and δ do not fit a small network, and its τ may not suffice for much churn. */
    private static final List<Double> SCALES = List.of(1 / 64.0, 1 / 8.0, 1.0, 8.0);

    private static final long MOST_COPIES_PER_HOP = 1_000_000;
    private static final long MOST_CONNECTIONS = 1_000_000;
    private static final long MOST_TOKENS = 2_000_000_000;

    private final Calculation base;
    private final List<Parameter> constants;
    private final OptionalDouble target;
    private final List<Long> papers;
    private final Optional<List<Long>> values;
    private final Calculation calculation;

    Sizing(Calculation base, List<Parameter> wanted, OptionalDouble target) {
        if (wanted.isEmpty() || Set.copyOf(wanted).size() < wanted.size()) {
            throw new BadInputException("name each constant to solve for once, as in c,r,delta,tau");
        }
        if (target.isPresent() && !(target.getAsDouble() > 0 && target.getAsDouble() < 1)) {
            throw new BadInputException(
                    "the target is a probability above 0 and below 1, such as 1e-9, not " + target.getAsDouble());
        }
        if (base.isLowerBound()) {
            throw new BadInputException(base.claim() + " as " + base.reading().key()
                    + " has only a lower bound, which no constants can make safe; take its repaired reading");
        }
        this.base = base;
        this.target = target;
        constants = wanted.stream().sorted().toList();
        papers = constants.stream()
                .map(constant -> Tuning.paperValue(base, constant))
                .toList();
        List<Long> most = constants.stream().map(this::most).toList();
        values = new Cheapest(most, tried -> CongestionBounds.meanOfProtocol(with(tried)), tried -> suffices(at(tried)))
                .from(Cheapest.grid(
                        constants.size(),
                        axis -> SCALES.stream()
                                .map(scale -> Math.max(1, Math.min(most.get(axis), (long) (scale * papers.get(axis)))))
                                .toList()));
        calculation = at(values.orElse(papers));
    }

    /** A swarm is at most the whole ring, and a node asks at most everyone. */
    private long most(Parameter constant) {
        Parameters given = base.parameters();
        return switch (constant) {
            case C -> Math.max(1, given.nodes() / (2L * given.lambda()));
            case R -> MOST_COPIES_PER_HOP;
            case DELTA -> Math.min(given.nodes(), MOST_CONNECTIONS);
            default -> MOST_TOKENS;
        };
    }

    private Map<Parameter, Long> named(List<Long> tried) {
        Map<Parameter, Long> byName = new EnumMap<>(Parameter.class);
        IntStream.range(0, tried.size()).forEach(axis -> byName.put(constants.get(axis), tried.get(axis)));
        return Collections.unmodifiableMap(byName);
    }

    private Parameters with(List<Long> tried) {
        return base.parameters()
                .with(named(tried).entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, each -> new BigFraction(each.getValue()))));
    }

    private Calculation at(List<Long> tried) {
        return new Calculation(base.claim(), base.reading(), with(tried));
    }

    private boolean suffices(Calculation tried) {
        return target.isPresent()
                ? log10Failure(tried) <= Math.log10(target.getAsDouble())
                : tried.verdict() == Verdict.PROVED;
    }

    /** Only the bound of overlay-intact is for a whole run. Every other is for one round, and a union over the rounds follows. */
    private double log10Failure(Calculation tried) {
        boolean isUnion = target.isPresent() && !base.claim().id().equals(Claims.OVERLAY_INTACT.id());
        return Math.min(
                0,
                tried.log10Failure() + (isUnion ? Math.log10(tried.parameters().rounds()) : 0));
    }

    /** Empty if none were found that suffice. No values near these are cheaper, and those far away were not all tried. */
    public Optional<Map<Parameter, Long>> values() {
        return values.map(this::named);
    }

    public Map<Parameter, Long> paperValues() {
        return named(papers);
    }

    /** At the values, or at the paper's if there are none. So are the next two. */
    public Calculation calculation() {
        return calculation;
    }

    /** With a target, that of a whole run. */
    public double log10Failure() {
        return log10Failure(calculation);
    }

    /** An upper estimate of the mean in a round. */
    public double copiesPerNode() {
        return CongestionBounds.meanOfProtocol(calculation.parameters());
    }

    public double copiesPerNodeInThePaper() {
        return CongestionBounds.meanOfProtocol(with(papers));
    }
}
