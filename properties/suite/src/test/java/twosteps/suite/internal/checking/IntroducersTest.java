package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class IntroducersTest {
    @Test
    @Tag("extended")
    void aStrikeInTheRoundAfterTheHandoverSpoilsGoodIntroducersAtLeastAsOftenAsCalculated() {
        Settings settings = Settings.defaults().set("n=2048,c=1.83,rounds=39");
        double calculated = Math.pow(
                10,
                new Checker(settings)
                        .calculate(Claims.named("introducers"), Reading.PRINTED)
                        .log10Failure());

        Finding strike = Checks.run(
                Catalogue.byId("introducers").check(Reading.PRINTED, "strike"), settings.withTolerance(0.025));

        assertThat(strike.verdict()).isEqualTo(Verdict.REFUTED);
        assertThat(calculated)
                .isBetween(1.0 / 2048, Integer.parseInt(strike.evidence().split(" ", -1)[0]) / 298.0);
    }
}
