package twosteps.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.text.Phrases;
import twosteps.cli.internal.text.Text;
import twosteps.model.internal.Words;
import twosteps.model.protocol.Variant;
import twosteps.suite.Claims;
import twosteps.suite.Runs;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Tally;

/** Runs as text, JSON and a test case, for run and sweep. */
final class RunResults {
    private RunResults() {}

    static ExitCode exitCode(List<Runs> results) {
        return ExitCode.of(
                results.stream().anyMatch(result -> result.tally().failures() > 0),
                results.stream().anyMatch(result -> result.whyInconclusive().isPresent()));
    }

    static TestCase test(Runs result, String where, String command) {
        Tally tally = result.tally();
        String first = tally.failed().values().stream()
                .findFirst()
                .map(failure -> ", first in " + failure)
                .orElse("");
        return new TestCase(
                result.claim().id(),
                result.reading().key() + " against " + result.adversary() + where,
                exitCode(List.of(result)),
                tally.failures() + " of " + Words.count(tally.runs(), "run") + " fail" + first
                        + result.whyInconclusive().map(why -> ", but " + why).orElse(""),
                command);
    }

    static Text summary(Runs result, Settings settings) {
        Tally tally = result.tally();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Claim", Phrases.heading(result.claim(), result.reading())),
                List.of("Parameters", Phrases.inFull(result.parameters())),
                List.of("Runs", Words.count(tally.runs(), "run") + " " + setting(result, settings)),
                List.of(
                        "Churn per run",
                        Words.number(result.turnover().departures()) + " left, "
                                + Words.number(result.turnover().joins()) + " joined, "
                                + Words.number(result.turnover().matured()) + " of those became members"),
                List.of("Failures", tally.failures() + (tally.failures() > 0 ? " (" + Phrases.kinds(tally) + ")" : "")),
                List.of(
                        "Failure rate",
                        result.whyInconclusive().isPresent()
                                ? "unknown"
                                : tally.interval() + " at 99% confidence"
                                        + (tally.tried() < tally.runs()
                                                ? ", among the " + Words.count(tally.tried(), "run")
                                                        + " that lasted until the claim was tried"
                                                : ""))));
        result.margin().ifPresent(margin -> rows.add(List.of("Closest call", margin.toString())));
        if (result.broken() > 0 && !result.claim().id().equals(Claims.OVERLAY_INTACT.id())) {
            rows.add(List.of(
                    "Ended early",
                    Words.count(result.broken(), "run")
                            + ", at a break of the overlay; the claim was watched only until then"));
        }
        if (!result.unmetHypotheses().isEmpty()) {
            rows.add(List.of("Note", Phrases.outside(result.claim(), result.unmetHypotheses())));
        }
        Text text = new Text().table(rows);
        result.whyInconclusive().ifPresent(why -> text.blank().line("INCONCLUSIVE: " + why + "."));
        return text;
    }

    /** Such as "against random on the swarm engine, seed 2019". */
    static String setting(Runs result, Settings settings) {
        return "against " + result.adversary()
                + (result.onIdealOverlays()
                        ? " on ideal overlays"
                        : " on the " + result.engine().key() + " engine")
                + (settings.variant() == Variant.NONE
                        ? ""
                        : ", variant " + settings.variant().key())
                + ", seed " + settings.seed();
    }
}
