package twosteps.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** What a command has found: for scripts, for people, for CI servers and for the report. */
final class Outcome {
    private ExitCode exitCode;
    private final ObjectNode json;
    private final Text text;
    private final List<TestCase> tests = new ArrayList<>();
    private final List<Witness> witnesses = new ArrayList<>();
    private final ObjectNode page = Json.object();
    private IntFunction<Optional<String>> names = node -> Optional.empty();
    private Optional<String> csv = Optional.empty();
    private Optional<VerdictsPage> verdicts = Optional.empty();

    Outcome(ExitCode exitCode, ObjectNode json, Text text) {
        this.exitCode = exitCode;
        this.json = json;
        this.text = text;
    }

    ExitCode exitCode() {
        return exitCode;
    }

    ObjectNode json() {
        return json;
    }

    Text text() {
        return text;
    }

    List<TestCase> tests() {
        return tests;
    }

    /** The failures worth seeing on the ring, the most important first. */
    List<Witness> witnesses() {
        return witnesses;
    }

    /** What the report shows beyond the text. */
    ObjectNode page() {
        return page;
    }

    IntFunction<Optional<String>> names() {
        return names;
    }

    Optional<String> csv() {
        return csv;
    }

    Outcome testing(TestCase test) {
        tests.add(test);
        return this;
    }

    Outcome showing(Optional<Witness> witness) {
        witness.ifPresent(witnesses::add);
        return this;
    }

    void markPartial() {
        String warning =
                "PARTIAL RESULT: the campaign was interrupted. To continue it, repeat the command with --resume and --seed "
                        + json.path("seed") + ".";
        exitCode = ExitCode.of(exitCode == ExitCode.FAILED, true);
        json.put("partial", true);
        page.put("warning", warning);
        text.blank().line(warning);
        tests.add(new TestCase("campaign", "is complete", ExitCode.INCONCLUSIVE, warning, ""));
    }

    Optional<VerdictsPage> verdicts() {
        return verdicts;
    }

    void showVerdicts(VerdictsPage table) {
        verdicts = Optional.of(table);
    }

    void nameNodesBy(IntFunction<Optional<String>> nameOf) {
        names = nameOf;
    }

    void tabulate(String table) {
        csv = Optional.of(table);
    }
}
