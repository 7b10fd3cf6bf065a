package twosteps.cli.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.Severity;
import twosteps.model.lemmas.internal.Assumption;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.Claims;
import twosteps.suite.Result;
import twosteps.suite.verdicts.Verdict;

/** What the verdicts come to: whether the main theorem stands, on what, and which errata matter. */
public final class Conclusion {
    private final List<Result> results;

    public Conclusion(List<Result> results) {
        this.results = results;
    }

    /** A few words, for when nothing has failed and nothing is inconclusive. */
    public String headline() {
        return theorem().filter(Conclusion::stands).isPresent()
                ? theoremsName() + " stands"
                : errata().isEmpty() ? "Nothing failed" : "Only known errata fail";
    }

    public Text text() {
        Text text = new Text();
        List<Result> failed = where(Result::isFailure);
        List<Result> open = where(result -> result.verdict() == Verdict.INCONCLUSIVE && !result.isFailure());
        if (!failed.isEmpty()) {
            text.paragraph(
                    "",
                    "Failed: " + named(failed) + "."
                            + (failed.stream().noneMatch(Result::hypothesesMet)
                                    ? " That is outside "
                                            + Phrases.owner(failed.stream()
                                                    .map(Result::claim)
                                                    .toList()) + "'s hypotheses, and so no counterexample to it."
                                    : ""));
        }
        theorem().ifPresent(theorem -> describe(theorem, text));
        if (!open.isEmpty()) {
            text.paragraph("", "Inconclusive: " + named(open) + ".");
        }
        if (theorem().isEmpty() && failed.isEmpty() && open.isEmpty()) {
            text.line(errata().isEmpty() ? "No claim fails." : "No claim fails, apart from known errata.");
        }
        if (!design().hasPapersDesign()) {
            text.paragraph(
                    "",
                    "These verdicts are for " + Phrases.design(design()) + ", which is not in the paper."
                            + (design().overlay().equals(Overlay.DE_BRUIJN)
                                    ? ""
                                    : " Where a statement names p/2 and (p+1)/2, read the images of p under the overlay's links."));
        } else if (results.stream()
                .map(result -> result.claim().tested().section())
                .anyMatch(section -> section.compareTo(Section.ROUTING) >= 0 && section != Section.OWN)) {
            text.line(
                    "From Theorem 11 on, the statements are about the protocol with the faults of its listings repaired.");
        }
        if (!errata().isEmpty()) {
            describeErrata(text.blank());
        }
        return text;
    }

    private Parameters design() {
        return results.isEmpty() ? Preset.LAB.parameters() : results.get(0).parameters();
    }

    private String theoremsName() {
        return (design().scheme() == Scheme.ONE_STEP ? "The one-step theorem" : "Theorem 19")
                + (design().overlay().equals(Overlay.DE_BRUIJN) ? "" : " on " + design().overlay());
    }

    private static boolean stands(Result theorem) {
        return theorem.verdict() == Verdict.PROVED && theorem.hypothesesMet();
    }

    private void describe(Result theorem, Text text) {
        String at = theorem.parameters()
                        .equals(Preset.PAPER
                                .parameters()
                                .with(design().scheme())
                                .with(design().overlay()))
                ? "at the paper's constants, with "
                        + Words.count(theorem.parameters().nodes(), "node")
                : "for the parameters [" + Phrases.brief(theorem.parameters()) + "]";
        if (theorem.verdict() != Verdict.PROVED) {
            text.paragraph("", theoremsName() + " is not proved " + at + ": " + theorem.evidence() + ".");
            return;
        }
        text.paragraph(
                "",
                (stands(theorem)
                                ? theoremsName() + " stands: it is proved "
                                        + (design().hasPapersDesign() ? "as printed " : "") + at
                                : theoremsName() + " is proved " + at + ", which lie outside its hypotheses")
                        + ". The calculation follows an argument in proofs-notes, given these premises that are not proved:");
        text.table(theorem.given().stream().map(this::premise).toList()).blank();
    }

    private List<String> premise(String id) {
        return Assumption.named(id)
                .map(assumption -> List.of("  " + id, "assumed", assumption.text()))
                .orElseGet(() -> List.of(
                        "  " + id,
                        best(id).map(result -> result.verdict().key()).orElse("not proved"),
                        Claims.named(id).under(design()).paper() + ": "
                                + Claims.named(id).under(design()).title()));
    }

    private void describeErrata(Text text) {
        List<Result> errata = errata();
        boolean repaired = errata.stream()
                .allMatch(erratum -> best(erratum.claim().id())
                        .filter(repair -> repair.verdict() == Verdict.PROVED || repair.verdict() == Verdict.SUPPORTED)
                        .isPresent());
        text.line("False as printed: " + Words.count(errata.size(), "statement") + "."
                + (repaired ? " Each has a repair that holds." : ""));
        for (Severity severity : Severity.values()) {
            List<Result> graded = errata.stream()
                    .filter(erratum -> erratum.claim().severity().equals(Optional.of(severity)))
                    .toList();
            if (graded.isEmpty()) {
                continue;
            }
            switch (severity) {
                case SUBSTANTIVE -> {
                    text.line("Substantive, since a hypothesis, an order of growth or an argument must change:");
                    text.table(graded.stream()
                            .map(erratum -> List.of(
                                    "  " + erratum.claim().id(),
                                    erratum.claim().paper(),
                                    firstSentence(erratum.claim().remark())))
                            .toList());
                }
                case CONSTANT -> text.paragraph("", "A constant must change: " + named(graded) + ".");
                case WORDING ->
                    text.paragraph("", "Wording only, since the context shows what was meant: " + named(graded) + ".");
            }
        }
    }

    private static String firstSentence(String text) {
        return text.replaceFirst("\\. .*", ".");
    }

    private Optional<Result> theorem() {
        return best("main-theorem");
    }

    private Optional<Result> best(String id) {
        return where(result -> result.claim().id().equals(id)
                        && result.reading() == result.claim().bestReading())
                .stream()
                .findFirst();
    }

    private List<Result> errata() {
        return where(result -> result.verdict() == Verdict.REFUTED && !result.isFailure());
    }

    private List<Result> where(Predicate<Result> wanted) {
        return results.stream().filter(wanted).toList();
    }

    private static String named(List<Result> results) {
        return results.stream()
                .map(result -> result.claim() + " (" + result.claim().paper() + ")")
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
