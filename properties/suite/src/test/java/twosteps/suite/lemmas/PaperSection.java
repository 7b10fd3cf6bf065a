package twosteps.suite.lemmas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.statistics.Statistics;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.protocol.Variant;
import twosteps.suite.Checker;
import twosteps.suite.Claim;
import twosteps.suite.Replay;
import twosteps.suite.Result;
import twosteps.suite.assertions.ClaimAssertions;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.Check;
import twosteps.suite.internal.checking.Finding;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.internal.checking.SharedRuns;
import twosteps.suite.internal.running.RunControl;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/**
 * What the properties of every section assert. A property's tag is the id of its claim, whose checks are those that
 * {@code twosteps check} runs.
 */
@AddLifecycleHook(value = ClaimHook.class, propagateTo = PropagationMode.ALL_DESCENDANTS)
abstract class PaperSection {
    static final Settings SETTINGS = Settings.defaults().withSeed(Long.getLong("twosteps.seed", 2019));

    /** Runs start when a property first needs them, and then serve every claim that shares them. */
    private static final SharedRuns SHARED = new SharedRuns(
            SETTINGS,
            new RunControl(),
            Catalogue.ALL.stream()
                    .flatMap(claim -> claim.best().stream())
                    .distinct()
                    .collect(Collectors.toMap(Function.identity(), Check::name)));

    private Claim claim;
    private Reading reading;

    void isAbout(Claim tagged, Reading read) {
        claim = tagged;
        reading = read;
    }

    /** Every calculation, proof and sample of runs comes through. Generated cases have a property of their own. */
    void assertHolds() {
        List<Finding> findings = claim.tested().checks(reading).stream()
                .filter(check -> !(check instanceof GeneratedCases))
                .map(check -> check.run(SHARED))
                .toList();
        if (findings.stream().anyMatch(finding -> finding.verdict() == Verdict.REFUTED)) {
            // The whole verdict says more, and saves a witness.
            ClaimAssertions.assertThat(result()).holds();
        }
        assertThat(findings)
                .isNotEmpty()
                .allSatisfy(finding ->
                        assertThat(finding.verdict()).as(finding.evidence()).isIn(Verdict.PROVED, Verdict.SUPPORTED));
    }

    /** It is refuted within its own hypotheses, by a witness that can be stored and replayed. */
    void assertRefuted() throws IOException {
        Result result = result();
        ClaimAssertions.assertThat(result).isRefuted();
        assertThat(result.unmetHypotheses()).isEmpty();

        Witness witness = result.witness().orElseThrow();
        assertThat(Witness.read(witness.saveIn(Files.createTempDirectory(Path.of("target"), "witness"))))
                .isEqualTo(witness);
        assertThat(Replay.of(witness).reproduces()).isTrue();
    }

    /** It holds in this case, and among all cases every situation arises that the statement is about. */
    <C> void assertHoldsFor(C instance) {
        GeneratedCases<C> search = search();
        Trial trial = search.judge().of(instance, search.own(), Variant.NONE);
        // A search for a counterexample ends with the first, and may have met few of them.
        for (String situation : reading == claim.bestReading() ? search.situations() : List.<String>of()) {
            Statistics.label(situation)
                    .collect(trial.situations().contains(situation))
                    .coverage(cases -> cases.check(true).count(count -> count > 0));
        }
        assertThat(trial.failure()).isEmpty();
    }

    @Provide
    <C> Arbitrary<C> cases() {
        GeneratedCases<C> search = search();
        return search.cases().apply(search.own());
    }

    /** A property that names the wrong type for its cases fails on the first one. */
    @SuppressWarnings("unchecked")
    <C> GeneratedCases<C> search() {
        return claim.tested().checks(reading, GeneratedCases.class).findFirst().orElseThrow();
    }

    private Result result() {
        return new Checker(SETTINGS).check(List.of(claim), reading).get(0);
    }
}
