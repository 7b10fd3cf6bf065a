package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.design.Scheme;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.StrikeBounds;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.parameters.Preset;
import twosteps.suite.verdicts.Reading;

/**
 * A check that stored witnesses name for a printed statement, and that is no longer about the paper's wording.
 *
 * @param shows what such a witness is evidence of
 */
public record Reworded(String claim, Check check, String shows) {
    private static final String LATE_1 =
            "The erratum against Theorem 19 is withdrawn: step 4 of the paper's round shows edges only in round t+3, which is late=2."
                    + " With late=1 this witness shows the claim lateness-tight, and nothing against the paper.";

    private static final String LARGE_DELTA =
            "The erratum against Lemma 28 is withdrawn: just before it, the paper asks for τ/100 ≥ (φ+1)δ."
                    + " This witness shows that the lemma needs such a condition, and nothing against the paper.";

    private static final String LIVE_INTRODUCERS =
            "This witness is about the introducers that are live in round 2i+1, which is the repaired Lemma 22.";

    private static final List<Reworded> ALL = Stream.concat(
                    Stream.of(
                            new Reworded(
                                    "main-theorem",
                                    new CalculatedBound("", Preset.PAPER.parameters(), StrikeBounds::succeeds),
                                    LATE_1),
                            new Reworded(
                                    "main-theorem",
                                    new SampledRuns(
                                            "runs",
                                            "",
                                            Section4MaintenanceChecks.CLUSTER,
                                            OverlayEvents.BREAKS,
                                            new Criterion.Rarely(Bound::whp)),
                                    LATE_1),
                            new Reworded(
                                    "good-connections",
                                    new CalculatedBound("", Preset.PAPER.parameters(), FreshBounds::starved),
                                    LARGE_DELTA)),
                    Catalogue.byId("introducers").best().stream()
                            .filter(Check::samples)
                            .map(check -> new Reworded("introducers", check, LIVE_INTRODUCERS)))
            .toList();

    /** The calculations that now have the same names are upper bounds, so no newer witness can name them. */
    public static Optional<Reworded> find(TestedLemma claim, Reading reading, String check) {
        return ALL.stream()
                .filter(each -> reading == Reading.PRINTED
                        && claim.scheme() == Scheme.TWO_STEP
                        && each.claim.equals(claim.id())
                        && each.check.name().equalsIgnoreCase(check))
                .findFirst();
    }

    /** What journals call a reading. The names stay with the statements, so that a campaign resumes whichever is the paper's. */
    public static String inJournals(TestedLemma claim, Reading reading) {
        return switch (claim.scheme() == Scheme.TWO_STEP ? claim.id() : "") {
            case "main-theorem", "good-connections" -> "repaired";
            case "introducers" -> reading == Reading.PRINTED ? "good" : "printed";
            default -> claim.lemma().severity().isPresent() ? reading.key() : "printed";
        };
    }
}
