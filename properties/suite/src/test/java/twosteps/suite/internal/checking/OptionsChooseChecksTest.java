package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** The table "What your options change" of docs/verdicts.md. */
class OptionsChooseChecksTest {
    private static final Settings PLAIN = Settings.defaults();

    private static List<String> checks(String claim, Settings settings) {
        return Catalogue.byId(claim).checksUnder(Reading.REPAIRED, settings).stream()
                .map(Check::name)
                .toList();
    }

    private static List<String> affectedBy(Settings settings) {
        return Catalogue.ALL.stream()
                .filter(claim -> claim.respondsTo(settings))
                .map(TestedLemma::id)
                .toList();
    }

    @Test
    void constantsAreCalculatedWhereTheyCanBeAndElseSampled() {
        assertThat(checks("fresh-connected", PLAIN)).containsExactly("calculation", "scarce", "runs", "alone");
        assertThat(checks("fresh-connected", PLAIN.set("delta=100"))).containsExactly("calculation");
        assertThat(checks("fresh-connected", PLAIN.with(Preset.LAB))).containsExactly("calculation", "runs");
        assertThat(checks("maturity-age", PLAIN.set("n=512"))).containsExactly("runs");
        assertThat(checks("handover-built", PLAIN.set("c=100")))
                .contains("calculation", "solver")
                .doesNotContain("runs");
    }

    @Test
    void churnMeetsWholeRunsAndNoCalculation() {
        Settings gift = PLAIN.with(Adversaries.GIFT);

        assertThat(checks("fresh-connected", gift)).containsExactly("runs");
        assertThat(affectedBy(gift)).contains("overlay-intact").doesNotContain("swarm-size");
        assertThat(Catalogue.byId("swarm-size").ignoresAdversaryOf(gift)).isTrue();
        assertThat(Catalogue.byId("fresh-connected").ignoresAdversaryOf(gift)).isFalse();
    }

    @Test
    void atThePapersConstantsChurnMeetsAllRunsButTwins() {
        assertThat(checks("positions-hidden", PLAIN.with(Adversaries.GIFT).with(Preset.PAPER)))
                .containsExactly("runs");
    }

    @Test
    void aVariantRunsAloneWhereItCan() {
        assertThat(checks("fresh-connected", PLAIN.with(Variant.PRINTED_TOKEN_ORDER)))
                .containsExactly("alone");
        assertThat(checks("fresh-connected", PLAIN.with(Variant.FIXED_POSITIONS)))
                .containsExactly("runs");
        assertThat(affectedBy(PLAIN.with(Variant.PRINTED_TOKEN_ORDER)))
                .contains("fresh-connected")
                .doesNotContain("overlay-intact");
        assertThat(affectedBy(PLAIN.with(Variant.FIXED_POSITIONS)))
                .contains("overlay-intact")
                .doesNotContain("swarm-size");
        assertThat(affectedBy(PLAIN)).hasSameSizeAs(Catalogue.ALL);
    }
}
