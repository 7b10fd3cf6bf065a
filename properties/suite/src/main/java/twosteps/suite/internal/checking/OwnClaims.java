package twosteps.suite.internal.checking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import twosteps.model.BadInputException;
import twosteps.model.lemmas.Hypothesis;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.internal.Assumption;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.OverlayScene;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.lemmas.internal.Statement;
import twosteps.suite.internal.reading.CompiledSource;

/** Gives a user's lemma the checks that its kind of event calls for. */
public final class OwnClaims {
    private static final int RUNS_OF_A_DETERMINISTIC_CLAIM = 100;

    private OwnClaims() {}

    /** The lemma in the one static field of that type in a source file. */
    public static TestedLemma compiledFrom(CompiledSource source) {
        Lemma lemma = source.theStaticField(Lemma.class, "lemma");
        return tested(
                lemma.restated(lemma.best().with(draft -> {
                    draft.hypotheses = draft.hypotheses.stream()
                            .map(each -> Hypothesis.of(
                                    each.text(), given -> source.guard("in a hypothesis", () -> each.holdsFor(given))))
                            .toList();
                    draft.allowed = draft.allowed.map(
                            allowed -> given -> source.guard("in its probability", () -> allowed.apply(given)));
                    draft.cases = draft.cases.map(cases -> new CaseEvent<>(
                            OverlayScene.class,
                            scene -> source.guard("on a generated overlay", () -> cases.in(scene))));
                    draft.event = draft.event.map(event -> guarded(event, source));
                })),
                Optional.of(source));
    }

    public static TestedLemma tested(Lemma lemma, Optional<CompiledSource> source) {
        if (Catalogue.has(lemma.id())) {
            throw new BadInputException("the id " + lemma.id() + " is that of a built-in claim; choose another");
        }
        lemma.premises().stream().filter(id -> Assumption.named(id).isEmpty()).forEach(Catalogue::byId);
        Statement statement = lemma.printed();
        if (statement.cases().isPresent() && statement.allowed().isPresent()) {
            throw new BadInputException(
                    "inEveryOverlay takes no probability, since generated overlays are not random ones");
        }
        List<Check> checks = new ArrayList<>();
        statement
                .cases()
                .ifPresent(cases ->
                        checks.add(GeneratedCases.scenes("jqwik generates overlays and points.", cases, 1000, false)));
        statement
                .event()
                .map(event -> event.sometimes(
                        "round with churn", round -> !round.moves().isEmpty()))
                .ifPresent(event -> {
                    Criterion criterion = statement
                            .allowed()
                            .<Criterion>map(Criterion.Rarely::new)
                            .orElse(new Criterion.Never(RUNS_OF_A_DETERMINISTIC_CLAIM));
                    checks.add(new SampledRuns(
                            "runs",
                            "Independent runs of the whole protocol, each ended by its first break.",
                            Testbed.LAB,
                            event,
                            criterion));
                    checks.add(new SampledRuns(
                            "generated",
                            "The same, with a jqwik-generated adversary in each run.",
                            Testbed.LAB_GENERATED,
                            event,
                            criterion));
                });
        if (checks.isEmpty()) {
            throw new BadInputException("the claim " + lemma.id()
                    + " has nothing to check; add inEveryRound, forEach, overRounds or inEveryOverlay");
        }
        return new TestedLemma(lemma, Section.OWN, "", checks, checks, source);
    }

    private static <S> Event<S> guarded(Event<S> event, CompiledSource source) {
        Event.Fold<S> fold = event.fold();
        return new Event<>(
                new Event.Fold<>(
                        fold.initial(),
                        (state, round) -> source.guard(
                                "in round " + round.number(), () -> fold.next().apply(state, round))),
                event.judge(),
                event.situations());
    }
}
