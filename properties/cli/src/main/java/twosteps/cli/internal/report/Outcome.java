package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.TestCase;
import twosteps.cli.internal.text.Text;
import twosteps.suite.Claim;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** What a command has found: for scripts, for people, for CI servers and for the report. */
public final class Outcome {
    private ExitCode exitCode;
    private final ObjectNode json;
    private final Text text;
    private final List<TestCase> tests = new ArrayList<>();
    private final Map<Witness, Claim> witnesses = new LinkedHashMap<>();
    private final ObjectNode page = Json.object();
    private IntFunction<Optional<String>> names = node -> Optional.empty();
    private Optional<String> csv = Optional.empty();
    private Optional<VerdictsPage> verdicts = Optional.empty();

    public Outcome(ExitCode exitCode, ObjectNode json, Text text) {
        this.exitCode = exitCode;
        this.json = json;
        this.text = text;
    }

    public ExitCode exitCode() {
        return exitCode;
    }

    public ObjectNode json() {
        return json;
    }

    public Text text() {
        return text;
    }

    public List<TestCase> tests() {
        return tests;
    }

    /** The failures worth seeing on the ring, the most important first. */
    public Map<Witness, Claim> witnesses() {
        return witnesses;
    }

    /** What the report shows beyond the text. */
    public ObjectNode page() {
        return page;
    }

    public IntFunction<Optional<String>> names() {
        return names;
    }

    public Optional<String> csv() {
        return csv;
    }

    public Outcome testing(TestCase test) {
        tests.add(test);
        return this;
    }

    public Outcome showing(Claim claim, Optional<Witness> witness) {
        witness.ifPresent(found -> witnesses.put(found, claim));
        return this;
    }

    public void markPartial() {
        String warning =
                "PARTIAL RESULT: the campaign was interrupted. To continue it, repeat the command with --resume and --seed "
                        + json.path("seed") + ".";
        exitCode = ExitCode.of(exitCode == ExitCode.FAILED, true);
        json.put("partial", true);
        page.put("warning", warning);
        text.blank().line(warning);
        tests.add(new TestCase("campaign", "is complete", ExitCode.INCONCLUSIVE, warning, ""));
    }

    public Optional<VerdictsPage> verdicts() {
        return verdicts;
    }

    public void showVerdicts(VerdictsPage table) {
        verdicts = Optional.of(table);
    }

    public void nameNodesBy(IntFunction<Optional<String>> nameOf) {
        names = nameOf;
    }

    public void tabulate(String table) {
        csv = Optional.of(table);
    }
}
