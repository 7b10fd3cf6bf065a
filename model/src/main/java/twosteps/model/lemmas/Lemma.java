package twosteps.model.lemmas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Comparison;
import twosteps.model.lemmas.internal.Count;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.OverlayScene;
import twosteps.model.lemmas.internal.Recent;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.lemmas.internal.Statement;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;

/** A statement, as an immutable value. Each method gives a new lemma with one more part. */
public final class Lemma {
    private final String place;
    private final String id;
    private final String title;
    private final String remark;
    private final List<String> premises;
    private final Optional<Severity> severity;
    private final List<Statement> readings;

    private Lemma(
            String place,
            String id,
            String title,
            String remark,
            List<String> premises,
            Optional<Severity> severity,
            List<Statement> readings) {
        this.place = place;
        this.id = id;
        this.title = title;
        this.remark = remark;
        this.premises = premises;
        this.severity = severity;
        this.readings = readings;
    }

    /** A claim of your own. Its id names it in witnesses, and has lower-case letters, digits and hyphens. */
    public static Lemma named(String id, String title) {
        if (!id.matches("[a-z0-9][a-z0-9-]{0,63}")) {
            throw new BadInputException(
                    "a claim's id has up to 64 lower-case letters, digits and hyphens, unlike '" + id + "'");
        }
        return of("Own claim", id, title);
    }

    static Lemma of(String place, String id, String title) {
        return new Lemma(place, id, title, "", List.of(), Optional.empty(), List.of(Statement.EMPTY)).states(title);
    }

    /** The paper's statements by section, in its order. The key's type is internal. */
    public static Map<Section, List<Lemma>> ofThePaper() {
        return new EnumMap<>(Map.of(
                Section.PRELIMINARIES,
                Section1Preliminaries.LEMMAS,
                Section.IMPOSSIBILITY,
                Section2Impossibility.LEMMAS,
                Section.ROUTING,
                Section3Routing.LEMMAS,
                Section.MAINTENANCE,
                Section4Maintenance.LEMMAS,
                Section.FRESH_NODES,
                Section4FreshNodes.LEMMAS,
                Section.BEYOND,
                List.of(Section4Maintenance.LATENESS_TIGHT)));
    }

    /** The statements about a protocol by section. For one-step, those of the paper that hold of any protocol come first. */
    public static Map<Section, List<Lemma>> of(Scheme scheme) {
        return scheme == Scheme.TWO_STEP
                ? ofThePaper()
                : new EnumMap<>(
                        Map.of(Section.OF_ANY_PROTOCOL, OneStep.FROM_THE_PAPER, Section.ONE_STEP, OneStep.LEMMAS));
    }

    /** The best reading under its id, as a statement of ours with other words. It keeps the event and the bound, which follow the protocol. */
    Lemma restatedAs(String ourPlace, String text) {
        return new Lemma(ourPlace, id, title, "", premises, Optional.empty(), List.of(best().with(draft -> {
            draft.text = text;
            draft.caveat = "";
            draft.hypotheses = Hypotheses.forOneStep(draft.hypotheses);
        })));
    }

    Lemma titled(String other) {
        return new Lemma(place, id, other, remark, premises, severity, readings);
    }

    /** The statement in words. */
    public Lemma states(String text) {
        return with(draft -> draft.text = text);
    }

    /** What the parameters must meet. Where they do not, a verdict is starred. */
    public Lemma assuming(Hypothesis... hypotheses) {
        return assuming(List.of(), hypotheses);
    }

    Lemma assuming(List<Hypothesis> standing, Hypothesis... more) {
        return with(draft -> draft.hypotheses = Hypotheses.plus(standing, more));
    }

    /** The ids of the claims and assumptions that its argument uses. */
    public Lemma given(String... ids) {
        return new Lemma(place, id, title, remark, List.of(ids), severity, readings);
    }

    /** In every round, a quantity keeps its limit. */
    public Lemma inEveryRound(Limit limit, ToDoubleFunction<Round> quantity) {
        return watching(Event.of((trial, round) -> limit.judge(trial, round, quantity.applyAsDouble(round))));
    }

    /** In every round, a quantity keeps its limit for each of some nodes. */
    public Lemma forEach(
            Function<Round, List<Integer>> nodes, Limit limit, ToDoubleBiFunction<Round, Integer> quantity) {
        return forEach(limit, Count.ofEach(nodes, quantity));
    }

    Lemma forEach(Limit limit, Function<Recent, Stream<Count>> counts) {
        return watching(limit.onEach(counts)).with(draft -> draft.limit = Optional.of(limit));
    }

    /** After every round, a quantity keeps its limit. It is of a state that the rounds so far fold into, which must be immutable. */
    public <S> Lemma overRounds(S initial, BiFunction<S, Round, S> next, Limit limit, ToDoubleFunction<S> quantity) {
        return watching(Event.following(
                initial, next, (trial, state, round) -> limit.judge(trial, round, quantity.applyAsDouble(state))));
    }

    /** Something holds in every round, where it is no quantity. */
    public Lemma inEveryRound(Predicate<Round> holds) {
        return watching(Event.of((trial, round) ->
                trial.failingIf(!holds.test(round), () -> round.violation("violated", "the claim does not hold"))));
    }

    /** Something holds for every overlay and every point of the ring. */
    public Lemma inEveryOverlay(BiPredicate<Lds, Point> holds) {
        return inEveryCase(new CaseEvent<>(
                OverlayScene.class,
                scene -> Trial.PASSED.failingIf(
                        !holds.test(scene.overlay(), scene.point()),
                        () -> Violation.of(
                                "violated",
                                "the claim does not hold at the point " + scene.point()
                                        + " of a generated overlay with "
                                        + Words.count(
                                                scene.overlay().placement().size(), "node")))));
    }

    /** A situation, named by a noun, that must arise in some round for a pass to count. It follows the event that it guards. */
    public Lemma sometimes(String situation, Predicate<Round> arises) {
        Event<?> guarded = best().event()
                .orElseThrow(
                        () -> new BadInputException("sometimes(…) must follow inEveryRound, forEach or overRounds"));
        return with(draft -> draft.event = Optional.of(guarded.sometimes(situation, arises)));
    }

    /** A run may fail with probability 1/nᵏ. Without this or the next, a single failure refutes the claim. */
    public Lemma withHighProbability() {
        return allowing(Bound::whp);
    }

    /** A run may fail with this probability. */
    public Lemma exceptWithProbability(ToDoubleFunction<Parameters> probability) {
        return allowing(parameters -> LogProbability.of(probability.applyAsDouble(parameters)));
    }

    Lemma allowing(Function<Parameters, LogProbability> failuresOfARun) {
        return with(draft -> draft.allowed = Optional.of(failuresOfARun));
    }

    Lemma watching(Event<?> event) {
        return with(draft -> draft.event = theOnly(draft.event, event));
    }

    Lemma inEveryCase(CaseEvent<?> event) {
        return with(draft -> draft.cases = theOnly(draft.cases, event));
    }

    private <E> Optional<E> theOnly(Optional<E> before, E event) {
        if (before.isPresent()) {
            throw new BadInputException("the claim " + id + " has two events; make a claim of each");
        }
        return Optional.of(event);
    }

    Lemma forAllPoints(Function<GeometricSteps, List<Implication>> steps) {
        return with(draft -> draft.steps = steps);
    }

    Lemma failsWith(Function<Parameters, Bound> bound) {
        return with(draft -> draft.bound = Optional.of(bound));
    }

    Lemma expects(Function<Parameters, Comparison> comparison) {
        return with(draft -> draft.comparison = Optional.of(comparison));
    }

    /** What a reader of the verdict must know, as a clause. */
    Lemma caveat(String clause) {
        return with(draft -> draft.caveat = clause);
    }

    Lemma remark(String text) {
        return new Lemma(place, id, title, text, premises, severity, readings);
    }

    /** The parts so far are false as printed. Those that follow are the repair, which keeps only the hypotheses. */
    Lemma isFalse(Severity grade, String fault) {
        Statement repair = Statement.EMPTY.with(draft -> draft.hypotheses = best().hypotheses());
        return new Lemma(place, id, title, fault, premises, Optional.of(grade), List.of(best(), repair));
    }

    private Lemma with(Consumer<Statement.Draft> change) {
        return restated(best().with(change));
    }

    /** Replaces the last reading. The parameter's type is internal. */
    public Lemma restated(Statement last) {
        List<Statement> changed = new ArrayList<>(readings);
        changed.set(readings.size() - 1, last);
        return new Lemma(place, id, title, remark, premises, severity, List.copyOf(changed));
    }

    public String id() {
        return id;
    }

    /** Its place in the paper, such as "Lemma 6". */
    public String place() {
        return place;
    }

    public String title() {
        return title;
    }

    /** What is wrong with the printed statement or its proof, or how it is read; may be empty. */
    public String remark() {
        return remark;
    }

    public List<String> premises() {
        return premises;
    }

    /** Present exactly where the printed statement is known to be false. */
    public Optional<Severity> severity() {
        return severity;
    }

    public Statement printed() {
        return readings.get(0);
    }

    /** The repaired statement where there is one. */
    public Statement best() {
        return readings.get(readings.size() - 1);
    }
}
