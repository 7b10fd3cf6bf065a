package twosteps.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.model.internal.Names;
import twosteps.model.lemmas.Hypothesis;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.Severity;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.AbsentOverlay;
import twosteps.suite.internal.checking.CalculatedBound;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.Check;
import twosteps.suite.internal.checking.OwnClaims;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.checking.TestedLemma;
import twosteps.suite.internal.reading.CompiledSource;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

/** A statement of the paper, as printed and, where that is false, as repaired; or one of your own. */
public final class Claim {
    private final TestedLemma tested;

    Claim(TestedLemma tested) {
        this.tested = tested;
    }

    /** A claim of your own. It is checked in whole runs at the lab preset, or on generated overlays. */
    public static Claim of(Lemma lemma) {
        return new Claim(OwnClaims.tested(lemma, Optional.empty()));
    }

    /**
     * Compiles one Java source file with a static field that holds a {@link Lemma}. Its code runs with the caller's rights.
     *
     * @throws BadInputException if it does not compile, or throws, now or in a check
     */
    public static Claim compile(Path source) {
        return new Claim(OwnClaims.compiledFrom(CompiledSource.of(source)));
    }

    /**
     * The claim of this id about the protocol of some parameters. Your own is the same for every protocol.
     *
     * @throws BadInputException if it does not apply to that protocol and overlay
     */
    public Claim under(Parameters design) {
        if (tested.section() == Section.OWN) {
            return this;
        }
        Catalogue.whyNotOf(design, id()).ifPresent(why -> {
            throw new BadInputException(this + " does not apply here, since " + why);
        });
        return Names.find("claim", id(), Claims.all(design.scheme()), Claim::id);
    }

    /** For the command line only: the result is internal, and may change. */
    public TestedLemma tested() {
        return tested;
    }

    public String id() {
        return tested.id();
    }

    /** Its place in the paper, such as "Lemma 6". */
    public String paper() {
        return tested.lemma().place();
    }

    public String title() {
        return tested.lemma().title();
    }

    /** What is wrong with the printed statement or its proof, or how it is read; may be empty. */
    public String remark() {
        return tested.lemma().remark();
    }

    /** Its page among the project's notes; empty for a claim of your own. */
    public String notes() {
        return tested.notes().isEmpty() ? "" : "proofs-notes/" + tested.notes();
    }

    /** Whether the printed statement is known to be false. That sets an expectation, and never a verdict. */
    public boolean isErratum() {
        return severity().isPresent();
    }

    /** How serious the fault is, for an erratum. */
    public Optional<Severity> severity() {
        return tested.lemma().severity();
    }

    /** The ids of the claims and the names of the assumptions that its argument uses directly. */
    public List<String> premises() {
        return tested.lemma().premises();
    }

    public List<Reading> readings() {
        return isErratum() ? List.of(Reading.values()) : List.of(Reading.PRINTED);
    }

    /** The repaired reading where there is one. */
    public Reading bestReading() {
        return resolve(Reading.REPAIRED);
    }

    Reading resolve(Reading wanted) {
        return isErratum() ? wanted : Reading.PRINTED;
    }

    public String statement(Reading reading) {
        return tested.statement(reading).text();
    }

    public List<String> hypotheses(Reading reading) {
        return tested.statement(reading).hypotheses().stream()
                .map(Hypothesis::text)
                .toList();
    }

    /** How it is checked, a sentence for each check. */
    public List<String> methods(Reading reading) {
        return tested.checks(reading).stream().map(Check::method).toList();
    }

    /** Whether an adversary can be tried against it. */
    public boolean dependsOnChurn() {
        return tested.best().stream().anyMatch(Check::isOpen);
    }

    /** Whether its failure probability can be calculated. */
    public boolean hasBound(Reading reading) {
        return tested.statement(reading).bound().isPresent();
    }

    /** The claim as it is stated for the witness's protocol. */
    Claim asIn(Witness witness) {
        AbsentOverlay.refuse(witness.parameters().overlay());
        if (!id().equalsIgnoreCase(witness.claim().strip())) {
            throw new BadInputException("it is of the claim " + witness.claim() + ", and not of " + this);
        }
        return under(witness.parameters());
    }

    SampledRuns runnable(Reading reading) {
        return tested.runnable(reading)
                .orElseThrow(() -> useCheck("no single run can break " + this + " as " + reading.key()));
    }

    CalculatedBound calculation(Reading reading) {
        return tested.checks(reading, CalculatedBound.class)
                .findFirst()
                .orElseThrow(
                        () -> useCheck(this + " as " + reading.key() + " has no failure probability to calculate"));
    }

    private BadInputException useCheck(String why) {
        return new BadInputException(why + "; use 'check " + tested.onTheCommandLine() + "'");
    }

    /** Checks its best reading. */
    public Result check(Settings settings) {
        return new Checker(settings).check(List.of(this), Reading.REPAIRED).get(0);
    }

    /** Checks its best reading against an adversary. Every run gets a new one from the supplier. */
    public Result against(Supplier<? extends Adversary> adversary, Preset preset) {
        return against(Strategy.of(adversary.get().getClass().getSimpleName(), adversary), preset.parameters());
    }

    public Result against(Strategy strategy, Parameters parameters) {
        if (!under(parameters).dependsOnChurn()) {
            throw new BadInputException("no adversary can be tried against " + this);
        }
        return check(Settings.defaults().with(strategy).with(parameters));
    }

    List<String> unmetHypotheses(Reading reading, Parameters parameters) {
        return tested.statement(reading).hypotheses().stream()
                .filter(hypothesis -> !hypothesis.holdsFor(parameters))
                .map(Hypothesis::text)
                .toList();
    }

    @Override
    public String toString() {
        return id();
    }
}
