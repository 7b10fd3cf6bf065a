package twosteps.suite.internal.checking;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Verdict;

/**
 * What one check says.
 *
 * @param evidence the figures behind the verdict, short enough for a table
 */
public record Finding(Verdict verdict, String evidence, Parameters parameters, Optional<FailingCase> failingCase) {
    /** The part of a witness that the check knows. */
    public record FailingCase(String adversary, long seed, Schedule moves, String instance, Failure failure) {
        static final String NO_INSTANCE = "null";
    }

    /** Any check can refute, and all must come through for the first one's verdict to stand. */
    public static int deciding(List<Verdict> verdicts) {
        return verdicts.contains(Verdict.REFUTED)
                ? verdicts.indexOf(Verdict.REFUTED)
                : Math.max(0, verdicts.indexOf(Verdict.INCONCLUSIVE));
    }

    static Finding of(Verdict verdict, String evidence, Parameters parameters) {
        return new Finding(verdict, evidence, parameters, Optional.empty());
    }

    /** A calculation that neither proves nor refutes is inconclusive. Its parameters are all the witness that it needs. */
    static Finding calculated(boolean proves, Optional<Failure> failure, String evidence, Parameters parameters) {
        Verdict verdict = proves ? Verdict.PROVED : failure.isPresent() ? Verdict.REFUTED : Verdict.INCONCLUSIVE;
        return new Finding(
                verdict,
                evidence,
                parameters,
                failure.map(how ->
                        new FailingCase(Adversaries.NONE.name(), 0, Schedule.EMPTY, FailingCase.NO_INSTANCE, how)));
    }

    /** A pass means nothing if the statement was never put to the test. */
    static Optional<String> neverArose(List<String> needed, Map<String, Long> arose) {
        List<String> missing = needed.stream()
                .filter(situation -> !arose.containsKey(situation))
                .toList();
        return missing.isEmpty() ? Optional.empty() : Optional.of("no " + String.join(" and no ", missing) + " arose");
    }

    static String situations(List<String> needed, Map<String, Long> arose) {
        return needed.stream()
                .map(situation -> String.format(
                        Locale.ROOT,
                        "%,d with %s %s",
                        arose.getOrDefault(situation, 0L),
                        situation.matches("[aeiou].*") ? "an" : "a",
                        situation))
                .collect(Collectors.joining(", ", needed.isEmpty() ? "" : ": ", ""));
    }
}
