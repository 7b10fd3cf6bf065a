package twosteps.suite.internal.checking.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Replay;
import twosteps.suite.Result;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.internal.checking.TestedLemma;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class ProbabilityClaimsTest {
    static Stream<String> claims() {
        return Catalogue.ALL.stream()
                .filter(claim -> claim.notes().equals("probability.md"))
                .map(TestedLemma::id);
    }

    static Stream<String> errata() {
        return claims().filter(id -> Claims.named(id).isErratum());
    }

    @ParameterizedTest
    @MethodSource("errata")
    void anErratumIsRefutedUnderEachSeedWithAShortWitnessThatReplays(String id) {
        for (long seed = 1; seed <= 5; seed++) {
            Result result = new Checker(Settings.defaults().withSeed(seed))
                    .check(List.of(Claims.named(id)), Reading.PRINTED)
                    .get(0);

            assertThat(result.verdict()).isEqualTo(Verdict.REFUTED);
            assertThat(result.evidence()).hasSizeLessThanOrEqualTo(75);
            assertThat(Replay.of(result.witness().orElseThrow()).reproduces()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("errata")
    void counterexamplesAreSoCommonThatASearchMissesThemLessThanOnceInABillionSeeds(String id) {
        GeneratedCases<?> search = Cases.search(id);

        assertThat(Math.pow(1 - shareOfFailures(search), search.tries())).isLessThan(1e-9);
    }

    private static <C> double shareOfFailures(GeneratedCases<C> search) {
        List<C> cases = Cases.draw(search, 2000, 1);
        long failures = cases.stream()
                .filter(instance -> Cases.judge(search, instance).failure().isPresent())
                .count();
        return (double) failures / cases.size();
    }

    @ParameterizedTest
    @MethodSource("claims")
    void theBestReadingIsSupportedWithEvidenceThatFitsATable(String id) {
        Result result = Claims.named(id).check(Settings.defaults().withSeed(1));

        assertThat(result.verdict()).isEqualTo(Verdict.SUPPORTED);
        assertThat(result.evidence()).hasSizeLessThanOrEqualTo(95);
    }

    @ParameterizedTest
    @MethodSource("claims")
    void everyGeneratedCaseSurvivesBeingWrittenAndRead(String id) {
        assertRoundTrips(id, Cases.search(id));
    }

    private static <C> void assertRoundTrips(String id, GeneratedCases<C> search) {
        assertThat(Cases.draw(search, 200, 1)).isNotEmpty().allSatisfy(instance -> {
            String json = search.codec().write(instance).toString();

            assertThat(search.codec().read(Json.parse(json), Cases.witness(id, Reading.PRINTED, json)))
                    .isEqualTo(instance);
            assertThat(search.codec().tell(instance)).isNotEmpty();
        });
    }
}
