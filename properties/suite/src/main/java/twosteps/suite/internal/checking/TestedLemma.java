package twosteps.suite.internal.checking;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.internal.Names;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.lemmas.internal.Statement;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Variants;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.reading.CompiledSource;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;
import twosteps.suite.verdicts.Reading;

/**
 * A lemma with the checks of each reading. The first check decides between proved and supported, and any can refute.
 *
 * @param notes its page in proofs-notes; empty for a user's claim
 * @param source the file that it was compiled from, if any
 */
public record TestedLemma(
        Lemma lemma,
        Section section,
        String notes,
        List<Check> printed,
        List<Check> best,
        Optional<CompiledSource> source) {
    /** A second opinion at the user's parameters is left out where one run would take more memory than this. */
    private static final double MODEST_BYTES = 0x1p26;

    public String id() {
        return lemma.id();
    }

    public String onTheCommandLine() {
        return source.map(CompiledSource::file).orElse(id());
    }

    /** An edited file is another claim, whose campaign must not continue this one's. */
    public String inJournals() {
        return id() + source.map(file -> " " + Json.digest(file.text())).orElse("");
    }

    /** The protocol whose catalogue it is in. A user's claim is for any. */
    public Scheme scheme() {
        return section == Section.ONE_STEP || section == Section.OF_ANY_PROTOCOL ? Scheme.ONE_STEP : Scheme.TWO_STEP;
    }

    /** The repaired statement is the printed one where there is nothing to repair. */
    public Statement statement(Reading reading) {
        return reading == Reading.REPAIRED ? lemma.best() : lemma.printed();
    }

    public List<Check> checks(Reading reading) {
        return reading == Reading.REPAIRED ? best : printed;
    }

    /** The check that a witness names. */
    public Check check(Reading reading, String name) {
        return Reworded.find(this, reading, name)
                .map(Reworded::check)
                .orElseGet(() -> Names.find("check", name, checks(reading), Check::name));
    }

    public <C extends Check> Stream<C> checks(Reading reading, Class<C> kind) {
        return checks(reading).stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The check whose event {@code run} and {@code hunt} count: one in which a single run can fail. */
    public Optional<SampledRuns> runnable(Reading reading) {
        return checks(reading, SampledRuns.class)
                .filter(check -> !(check.criterion() instanceof Average)
                        && check.testbed().kind() != Testbed.Kind.ATTACK)
                .min(Comparator.comparing(check -> !check.isOpen()));
    }

    /** Whether a check of it can tell the settings' own adversary or variant from any other. */
    public boolean respondsTo(Settings settings) {
        if (Variants.needsTheReferenceEngine(settings.variant())) {
            return best.stream().anyMatch(Check::seesVariant);
        }
        return (settings.adversary().isEmpty() && settings.variant() == Variant.NONE)
                || best.stream().anyMatch(Check::isOpen);
    }

    /** Whether the settings name an adversary that none of its checks would meet. */
    public boolean ignoresAdversaryOf(Settings settings) {
        return settings.adversary().isPresent()
                && checksUnder(Reading.REPAIRED, settings).stream().noneMatch(SampledRuns.class::isInstance);
    }

    /** The checks that say something under these settings. Most runs test a calculation, and only at their own constants. */
    public List<Check> checksUnder(Reading reading, Settings settings) {
        List<Check> checks = checks(reading).stream()
                .filter(check -> !(check instanceof SampledRuns sampled && sampled.isTooLarge(settings)))
                .toList();
        Check first = checks.get(0);
        if (Defaults.leaveClaimsAlone(settings)) {
            return checks;
        }
        if (settings.variant() != Variant.NONE) {
            return either(
                    checks,
                    check -> check.seesVariant() && Variants.needsTheReferenceEngine(settings.variant()),
                    Check::isOpen);
        }
        if (settings.adversary().isPresent()) {
            return either(
                    checks, Check::isOpen, check -> first instanceof SampledRuns || !(check instanceof SampledRuns));
        }
        return checks.stream()
                .filter(check -> check.equals(first) || seconds(check, first, settings))
                .toList();
    }

    /** Whether a further check speaks of the same parameters as the first, and can afford them. */
    private static boolean seconds(Check check, Check first, Settings settings) {
        boolean firstCalculates = first instanceof CalculatedBound || first instanceof CalculatedQuantity;
        if (check instanceof SampledRuns sampled) {
            return sampled.testbed().parameters().preset() == Preset.LAB
                    && sampled.scenario(settings).bytes() <= MODEST_BYTES
                    && (!firstCalculates || sampled.parameters(settings).equals(first.parameters(settings)));
        }
        if (check instanceof GeneratedCases) {
            return !check.usesParameters() || Footprint.bytes(Engine.SWARM, check.parameters(settings)) <= MODEST_BYTES;
        }
        return check instanceof SolverProof || (check instanceof CalculatedQuantity && firstCalculates);
    }

    private static List<Check> either(List<Check> checks, Predicate<Check> wanted, Predicate<Check> otherwise) {
        return checks.stream()
                .filter(checks.stream().anyMatch(wanted) ? wanted : otherwise)
                .toList();
    }
}
