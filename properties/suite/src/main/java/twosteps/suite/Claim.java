package twosteps.suite;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** A statement of the paper, as printed and, where that is false, as repaired. */
public final class Claim {
    private final Definition definition;

    Claim(Definition definition) {
        this.definition = definition;
    }

    Definition definition() {
        return definition;
    }

    public String id() {
        return definition.id();
    }

    /** Its place in the paper, such as "Lemma 6". */
    public String paper() {
        return definition.paper();
    }

    public String title() {
        return definition.title();
    }

    /** What is wrong with the printed statement or its proof, or how it is read; may be empty. */
    public String remark() {
        return definition.remark();
    }

    /** Its page among the project's notes. */
    public String notes() {
        return "proofs-notes/" + definition.notes();
    }

    /** Whether the printed statement is known to be false. That sets an expectation, and never a verdict. */
    public boolean isErratum() {
        return definition.repaired().isPresent();
    }

    /** How serious the fault is, for an erratum. */
    public Optional<Severity> severity() {
        return definition.severity();
    }

    /** The ids of the claims and the names of the assumptions that its argument uses directly. */
    public List<String> premises() {
        return definition.premises();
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
        return definition.statement(reading).text();
    }

    public List<String> hypotheses(Reading reading) {
        return definition.statement(reading).hypotheses().stream()
                .map(Hypothesis::text)
                .toList();
    }

    /** How it is checked, a sentence for each check. */
    public List<String> methods(Reading reading) {
        return definition.statement(reading).checks().stream()
                .map(Check::method)
                .toList();
    }

    /** Whether an adversary can be tried against it. */
    public boolean dependsOnChurn() {
        return definition.dependsOnChurn();
    }

    /** Whether its failure probability can be calculated. */
    public boolean hasBound(Reading reading) {
        return definition.statement(reading).calculation().isPresent();
    }

    Sampled runnable(Reading reading) {
        return definition
                .statement(reading)
                .runnable()
                .orElseThrow(() -> new BadInputException(
                        "no single run can break " + this + " as " + reading.key() + "; use 'check " + this + "'"));
    }

    Calculated calculation(Reading reading) {
        return definition
                .statement(reading)
                .calculation()
                .orElseThrow(() -> new BadInputException(this + " as " + reading.key()
                        + " has no failure probability to calculate; use 'check " + this + "'"));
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
        if (!dependsOnChurn()) {
            throw new BadInputException("no adversary can be tried against " + this);
        }
        return check(Settings.defaults().with(strategy).with(parameters));
    }

    List<String> unmetHypotheses(Reading reading, Parameters parameters) {
        return definition.statement(reading).hypotheses().stream()
                .filter(hypothesis -> !hypothesis.holdsFor().test(parameters))
                .map(Hypothesis::text)
                .toList();
    }

    @Override
    public String toString() {
        return id();
    }
}
