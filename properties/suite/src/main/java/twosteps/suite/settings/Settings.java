package twosteps.suite.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Variants;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.verdicts.Profile;

/** The choices that a check or a run is made under. Immutable; what is not chosen is left to each claim. */
public final class Settings {
    private static final long DEFAULT_SEED = 2019;

    private Optional<Parameters> base = Optional.empty();
    private Map<Parameter, BigFraction> overrides = Map.of();
    private Optional<Strategy> adversary = Optional.empty();
    private Optional<Engine> engine = Optional.empty();
    private Optional<Scheme> scheme = Optional.empty();
    private Optional<Overlay> overlay = Optional.empty();
    private Variant variant = Variant.NONE;
    private long seed = DEFAULT_SEED;
    private Profile profile = Profile.QUICK;
    private OptionalDouble tolerance = OptionalDouble.empty();
    private int threads = Runtime.getRuntime().availableProcessors();
    private Progress progress = Progress.SILENT;

    private Settings() {}

    public static Settings defaults() {
        return new Settings();
    }

    private Settings changed(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.base = base;
        copy.overrides = overrides;
        copy.adversary = adversary;
        copy.engine = engine;
        copy.scheme = scheme;
        copy.overlay = overlay;
        copy.variant = variant;
        copy.seed = seed;
        copy.profile = profile;
        copy.tolerance = tolerance;
        copy.threads = threads;
        copy.progress = progress;
        change.accept(copy);
        return copy;
    }

    /** Replaces every claim's own parameters. */
    public Settings with(Parameters parameters) {
        return changed(copy -> copy.base = Optional.of(parameters));
    }

    public Settings with(Preset preset) {
        return with(preset.parameters());
    }

    public Settings with(Strategy strategy) {
        return changed(copy -> copy.adversary = Optional.of(strategy));
    }

    public Settings with(Engine chosen) {
        return changed(copy -> copy.engine = Optional.of(chosen));
    }

    public Settings with(Scheme chosen) {
        return changed(copy -> copy.scheme = Optional.of(chosen));
    }

    public Settings with(Overlay chosen) {
        return changed(copy -> copy.overlay = Optional.of(chosen));
    }

    public Settings with(Variant chosen) {
        return changed(copy -> copy.variant = chosen);
    }

    public Settings with(Profile chosen) {
        return changed(copy -> copy.profile = chosen);
    }

    public Settings with(Progress listener) {
        return changed(copy -> copy.progress = listener);
    }

    /** Adds overrides such as {@code "n=4096,c=1.5"}, which apply on top of whatever parameters are used. */
    public Settings set(String values) {
        return set(Parameters.parse(values));
    }

    public Settings set(Map<Parameter, BigFraction> values) {
        Map<Parameter, BigFraction> merged = new HashMap<>(overrides);
        merged.putAll(values);
        return changed(copy -> copy.overrides = Map.copyOf(merged));
    }

    public Settings withSeed(long chosen) {
        return changed(copy -> copy.seed = chosen);
    }

    /** The failure rate down to which probabilistic claims are sampled, in place of the profile's. */
    public Settings withTolerance(double rate) {
        if (!(rate > 0 && rate < 1)) {
            throw new BadInputException("the tolerance is a probability above 0 and below 1, not " + rate);
        }
        return changed(copy -> copy.tolerance = OptionalDouble.of(rate));
    }

    /** Never changes a result. */
    public Settings withThreads(int count) {
        if (count < 1) {
            throw new BadInputException("the number of threads is at least 1, not " + count);
        }
        return changed(copy -> copy.threads = count);
    }

    /** The parameters that replace every claim's own, before the overrides. */
    public Optional<Parameters> base() {
        return base;
    }

    public Map<Parameter, BigFraction> overrides() {
        return overrides;
    }

    public Optional<Strategy> adversary() {
        return adversary;
    }

    /** The chosen engine, or else the swarm engine, except for a printed variant, which only the reference runs. */
    public Engine engine() {
        return engine.orElse(Variants.needsTheReferenceEngine(variant) ? Engine.REFERENCE : Engine.SWARM);
    }

    /** The chosen protocol, or else that of the chosen parameters, or else the paper's. */
    public Scheme scheme() {
        return scheme.or(() -> base.map(Parameters::scheme)).orElse(Scheme.TWO_STEP);
    }

    public Overlay overlay() {
        return overlay.or(() -> base.map(Parameters::overlay)).orElse(Overlay.DE_BRUIJN);
    }

    public Variant variant() {
        return variant;
    }

    public long seed() {
        return seed;
    }

    public Profile profile() {
        return profile;
    }

    /** Empty if the profile decides. */
    public OptionalDouble tolerance() {
        return tolerance;
    }

    public int threads() {
        return threads;
    }

    public Progress progress() {
        return progress;
    }
}
