package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.chance.Coins;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Result;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class FreshShareTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 2019})
    void aBreakingScheduleShrinksToOneDepartureAndTwoJoinsInTheFirstRoundWithChurn(long seed) {
        Finding finding = Checks.run(
                Catalogue.byId("fresh-share").check(Reading.PRINTED, "search"),
                Settings.defaults().withSeed(seed));

        assertThat(finding.failingCase().orElseThrow().moves())
                .hasToString("round 16: node 0 leaves, node 16 joins via 1, node 17 joins via 1");
    }

    @Test
    void theRefereeAllowsAsManyFreshNodesAsTheCalculationSaysInANetworkOfThePapersSize() {
        Result printed = new Checker(Settings.defaults().set("n=1000016"))
                .check(List.of(Claims.named("fresh-share")), Reading.PRINTED)
                .get(0);
        Parameters parameters = printed.parameters();
        Roster before = Roster.initial(parameters.nodes());
        Plan plan = new Plan(parameters, before, parameters.bootstrap(), Coins.seeded(1));
        before.nodes().stream().limit(plan.budget()).forEach(plan::remove);

        Roster after = new ChurnRules(parameters)
                .apply(
                        before,
                        parameters.bootstrap(),
                        plan.joinAnywhere(plan.room()).moves());

        assertThat(after.size() - after.countAged(1, parameters.bootstrap())).isEqualTo(125_002);
        assertThat(printed.evidence()).startsWith("the rules allow 125,002 fresh nodes");
        assertThat(printed.hypothesesMet()).isTrue();
    }

    @Test
    void aLaxerChurnRuleBreaksTheRepairOutsideItsHypotheses() {
        Result result = Claims.named("fresh-share").check(Settings.defaults().set("alpha=1/8"));

        assertThat(result.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(result.unmetHypotheses()).containsExactly("alpha <= 1/16 and kappa <= 17/16");
    }
}
