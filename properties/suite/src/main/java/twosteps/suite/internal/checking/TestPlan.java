package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.Limit;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.lemmas.internal.Statement;
import twosteps.model.parameters.Preset;

/** Lists the checks of one of the paper's lemmas. Unless a check brings its own, it takes the event and the bound of each reading. */
record TestPlan(String id, String notes, List<Function<Statement, Check>> steps, Optional<TestPlan> asPrinted) {
    static TestPlan of(String id, String notes) {
        return new TestPlan(id, notes, List.of(), Optional.empty());
    }

    /** The checks so far are for the printed reading alone, and those that follow for the repair. */
    TestPlan repaired() {
        return new TestPlan(id, notes, List.of(), Optional.of(this));
    }

    TestPlan check(Function<Statement, Check> step) {
        return new TestPlan(
                id, notes, Stream.concat(steps.stream(), Stream.of(step)).toList(), asPrinted);
    }

    TestPlan bound(String method) {
        return bound(method, "");
    }

    /** At the paper's constants, with some overrides. */
    TestPlan bound(String method, String overrides) {
        return check(it -> new CalculatedBound(
                method, Preset.PAPER.parameters().with(overrides), it.bound().orElseThrow()));
    }

    TestPlan quantity(String method) {
        return quantity(method, "");
    }

    TestPlan quantity(String method, String overrides) {
        return check(it -> new CalculatedQuantity(
                method,
                Preset.PAPER.parameters().with(overrides),
                it.comparison().orElseThrow()));
    }

    TestPlan solver(String method) {
        return check(it -> new SolverProof(method, it.steps()));
    }

    TestPlan cases(Function<CaseEvent<?>, Check> search) {
        return check(it -> search.apply(it.cases().orElseThrow()));
    }

    TestPlan scenes(String method, int tries, boolean seesVariant) {
        return cases(event -> GeneratedCases.scenes(method, event, tries, seesVariant));
    }

    /** A run may fail as often as the statement allows. */
    TestPlan runs(String name, String method, Testbed testbed) {
        return ruled(
                name, method, testbed, it -> new Criterion.Rarely(it.allowed().orElseThrow()));
    }

    TestPlan runs(String name, String method, Testbed testbed, Criterion criterion) {
        return ruled(name, method, testbed, it -> criterion);
    }

    private TestPlan ruled(String name, String method, Testbed testbed, Function<Statement, Criterion> criterion) {
        return check(it -> new SampledRuns(name, method, testbed, it.event().orElseThrow(), criterion.apply(it)));
    }

    TestPlan runs(String name, String method, Testbed testbed, Criterion criterion, Event<?> event) {
        return check(it -> new SampledRuns(name, method, testbed, event, criterion));
    }

    /** Other counts than the statement's are held to its limit. */
    TestPlan counts(
            String name, String method, Testbed testbed, Criterion criterion, Function<Limit, Event<?>> counting) {
        return check(it ->
                new SampledRuns(name, method, testbed, counting.apply(it.limit().orElseThrow()), criterion));
    }

    /** Runs must fail no more often than the statement's bound says. */
    TestPlan fitting(String name, String method, Testbed testbed, int runs) {
        return ruled(
                name, method, testbed, it -> new Criterion.Fits(runs, it.bound().orElseThrow()));
    }

    TestPlan notedIn(String page) {
        return new TestPlan(id, page, steps, asPrinted);
    }

    TestedLemma appliedTo(Lemma lemma, Section section) {
        List<Check> best = checksOf(lemma.best());
        List<Check> printed =
                lemma.severity().isEmpty() ? best : asPrinted.orElse(this).checksOf(lemma.printed());
        return new TestedLemma(lemma, section, notes, printed, best, Optional.empty());
    }

    private List<Check> checksOf(Statement statement) {
        return steps.stream().map(step -> step.apply(statement)).toList();
    }
}
