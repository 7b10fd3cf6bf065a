package twosteps.model.parameters;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.design.internal.Calendar;
import twosteps.model.internal.Fractions;

/** A preset with overrides. Whatever is not set follows from what is, so a new n moves λ, the window and the rest. */
public final class Parameters {
    private static final int MOST_NODES = 2_000_000_000;

    private final Preset preset;
    private final Scheme scheme;
    private final Overlay overlay;
    private final Map<Parameter, BigFraction> overrides;
    private final Map<Parameter, BigFraction> values = new EnumMap<>(Parameter.class);
    private final int lambda;
    private final int maxNodes;
    private final int minVeterans;

    Parameters(Preset preset, Map<Parameter, BigFraction> overrides, Scheme scheme, Overlay overlay) {
        this.scheme = scheme;
        this.overlay = overlay;
        this.preset = preset;
        this.overrides = Map.copyOf(overrides);
        BigFraction k = settle(Parameter.K, BigFraction.ONE);
        BigFraction n = settle(Parameter.N, preset.nodes(k));
        BigFraction kappaN = settle(Parameter.KAPPA, new BigFraction(17, 16)).multiply(n);
        if (Fractions.floor(kappaN) > MOST_NODES) {
            throw new BadInputException("kappa·n is out of range: there can be at most " + MOST_NODES + " nodes");
        }
        BigFraction alpha = settle(Parameter.ALPHA, new BigFraction(1, 16));
        maxNodes = (int) Fractions.floor(kappaN);
        minVeterans = (int) Fractions.ceil(BigFraction.ONE.subtract(alpha).multiply(n));
        lambda = (int) Math.ceil(2 * StrictMath.log(kappaN.doubleValue()));
        settle(Parameter.C, preset.robustness(k));
        settle(Parameter.R, preset.copiesPerHop());
        settle(Parameter.DELTA, preset.connections(k, lambda));
        settle(Parameter.TAU, preset.tokens(k, lambda));
        settle(Parameter.PHI, BigFraction.TWO);
        Calendar calendar = new Calendar(scheme, lambda);
        settle(Parameter.LATE, new BigFraction(scheme.roundsPerOverlay()));
        settle(Parameter.CONTENT_LATE, new BigFraction(calendar.contentLate()));
        BigFraction bootstrap = settle(Parameter.BOOTSTRAP, new BigFraction(calendar.bootstrap()));
        settle(Parameter.ROUNDS, bootstrap.add(2 * window() + 4));
        int initial = settle(Parameter.INITIAL, n).getNumeratorAsInt();
        if (initial < nodes() || initial > maxNodes) {
            throw new BadInputException("initial=" + initial + " is out of range: initial is from n = " + nodes()
                    + " to kappa·n = " + maxNodes);
        }
    }

    private BigFraction settle(Parameter parameter, BigFraction unlessSet) {
        BigFraction value = parameter.checked(overrides.getOrDefault(parameter, unlessSet));
        values.put(parameter, value);
        return value;
    }

    /** Applies settings such as {@code "n=4096,c=1.5,alpha=1/8"}. */
    public Parameters with(String settings) {
        return with(parse(settings));
    }

    public Parameters with(Parameter parameter, long value) {
        return with(Map.of(parameter, new BigFraction(value)));
    }

    public Parameters with(Map<Parameter, BigFraction> settings) {
        Map<Parameter, BigFraction> merged = new HashMap<>(overrides);
        merged.putAll(settings);
        return new Parameters(preset, merged, scheme, overlay);
    }

    /** Unless they are set, the lateness and the bootstrap follow the protocol. */
    public Parameters with(Scheme other) {
        return new Parameters(preset, overrides, other, overlay);
    }

    public Parameters with(Overlay other) {
        return new Parameters(preset, overrides, scheme, other);
    }

    public Scheme scheme() {
        return scheme;
    }

    public Overlay overlay() {
        return overlay;
    }

    /** Whether this is the paper's protocol on the paper's overlay. */
    public boolean hasPapersDesign() {
        return scheme == Scheme.TWO_STEP && overlay.equals(Overlay.DE_BRUIJN);
    }

    /** Reads settings such as {@code "n=4096,c=1.5"}, and checks each value's range. */
    public static Map<Parameter, BigFraction> parse(String settings) {
        Map<Parameter, BigFraction> parsed = new EnumMap<>(Parameter.class);
        for (String setting : settings.split(",", -1)) {
            if (setting.isBlank()) {
                continue;
            }
            String[] sides = setting.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException("'" + setting.strip() + "' is not NAME=VALUE, as in n=4096,c=1.5");
            }
            Parameter parameter = Parameter.named(sides[0]);
            BigFraction value = Fractions.parse(sides[1])
                    .orElseThrow(() -> new BadInputException(
                            setting.strip() + ": the value is not a number such as 16, 1.5, 1/16 or 1e6"));
            // Only a measured trace may have α = 1, which is no rule at all.
            if (parameter == Parameter.ALPHA && value.equals(BigFraction.ONE)) {
                throw parameter.outOfRange(value);
            }
            parsed.put(parameter, parameter.checked(value));
        }
        return Collections.unmodifiableMap(parsed);
    }

    public Preset preset() {
        return preset;
    }

    /** What was set on top of the preset. */
    public Map<Parameter, BigFraction> overrides() {
        return Collections.unmodifiableMap(new TreeMap<>(overrides));
    }

    public BigFraction get(Parameter parameter) {
        return Objects.requireNonNull(values.get(parameter));
    }

    /** The number of nodes at the start, which is n unless it is set. */
    public int initialNodes() {
        return whole(Parameter.INITIAL);
    }

    /** n: the least number of nodes. */
    public int nodes() {
        return whole(Parameter.N);
    }

    /** ⌊κn⌋. */
    public int maxNodes() {
        return maxNodes;
    }

    /** ⌈(1 − α)n⌉: how many nodes must last through every window. */
    public int minVeterans() {
        return minVeterans;
    }

    /** λ = ⌈2 ln κn⌉: the hops of a route. */
    public int lambda() {
        return lambda;
    }

    /** T = 2λ + 7: the rounds over which churn is limited. */
    public int window() {
        return 2 * lambda + 7;
    }

    /** cλ: the expected number of nodes on one side of a swarm, among n. */
    public BigFraction halfSwarm() {
        return get(Parameter.C).multiply(lambda);
    }

    /** r. */
    public int copiesPerHop() {
        return whole(Parameter.R);
    }

    /** δ. */
    public int connections() {
        return whole(Parameter.DELTA);
    }

    /** τ. */
    public int tokensPerRound() {
        return whole(Parameter.TAU);
    }

    /** φ. */
    public int joinersPerHost() {
        return whole(Parameter.PHI);
    }

    /** a: the edges of round s are visible from the start of round s + a + 1. */
    public int late() {
        return whole(Parameter.LATE);
    }

    /** b: the contents and states of round s are visible from the start of round s + b. */
    public int contentLate() {
        return whole(Parameter.CONTENT_LATE);
    }

    /** B: the first round with churn. */
    public int bootstrap() {
        return whole(Parameter.BOOTSTRAP);
    }

    public int rounds() {
        return whole(Parameter.ROUNDS);
    }

    private int whole(Parameter parameter) {
        return get(parameter).getNumeratorAsInt();
    }

    /** Equal values make equal parameters, however they were reached. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that
                && values.equals(that.values)
                && scheme == that.scheme
                && overlay.equals(that.overlay);
    }

    @Override
    public int hashCode() {
        return List.copyOf(values.values()).hashCode();
    }

    /** Every number, in the form that {@link #with(String)} reads. */
    @Override
    public String toString() {
        return format(values);
    }

    /** The inverse of {@link #parse}. */
    public static String format(Map<Parameter, BigFraction> settings) {
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .map(entry -> entry.getKey().key() + "=" + Fractions.format(entry.getValue()))
                        .collect(Collectors.joining(","));
    }
}
