package twosteps.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import twosteps.model.lemmas.Severity;
import twosteps.model.lemmas.internal.Section;
import twosteps.suite.Result;
import twosteps.suite.Shrunk;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/**
 * A verdict as it is published.
 *
 * @param witness where its witness is saved
 * @param repeat the command that computes this row again
 * @param replay the command that replays the witness
 */
public record CheckedRow(
        Result result, Optional<Shrunk> shrunk, Optional<String> witness, String repeat, Optional<String> replay) {
    /** The witness as it is saved. */
    public Optional<Witness> saved() {
        return shrunk.map(Shrunk::witness).or(result::witness);
    }

    public static Map<Section, List<CheckedRow>> bySection(List<CheckedRow> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.result().claim().tested().section(), TreeMap::new, Collectors.toList()));
    }

    /** The grade of an erratum that shows in this row. */
    public Optional<String> severity() {
        return result.claim()
                .severity()
                .filter(grade -> result.reading() == Reading.PRINTED && result.verdict() == Verdict.REFUTED)
                .map(Severity::key);
    }

    public TestCase test() {
        String message = (result.erratumVanished() ? "the known erratum no longer reproduces; " : "")
                + result.verdict().key()
                + (result.given().isEmpty() ? "" : " given " + String.join(", ", result.given())) + ": "
                + result.evidence();
        return new TestCase(
                result.claim().id(),
                result.reading().key(),
                ExitCode.of(result.isFailure(), result.verdict() == Verdict.INCONCLUSIVE),
                message,
                replay.orElse(repeat));
    }
}
