package twosteps.model.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.BadInputException;

class ParametersTest {
    private final Parameters lab = Preset.LAB.parameters();

    @Test
    void theLabHasABootstrapAndTwoWindows() {
        assertThat(List.of(lab.lambda(), lab.window(), lab.bootstrap(), lab.contentLate(), lab.rounds()))
                .containsExactly(14, 35, 32, 35, 106);
        assertThat(List.of(lab.minVeterans(), lab.nodes(), lab.maxNodes())).containsExactly(960, 1024, 1088);
    }

    @Test
    void derivedValuesFollowUnlessTheyAreSet() {
        assertThat(lab.with("n=1e6").bootstrap()).isEqualTo(60);
        assertThat(lab.with("bootstrap=7").with("n=1e6").bootstrap()).isEqualTo(7);
        assertThat(Preset.PAPER.parameters().with("k=2").toString())
                .startsWith("n=2000000,c=1020,k=2,r=16,delta=3600,tau=1560000,");
    }

    @Test
    void parametersReadBackWhatTheyPrint() {
        Parameters odd = lab.with(" C = 1/3 , Alpha=0.125,content-late=1E1,");

        assertThat(odd.toString()).contains("c=1/3", "alpha=1/8", "content-late=10");
        assertThat(Preset.TINY.parameters().with(odd.toString()))
                .isEqualTo(odd)
                .hasSameHashCodeAs(odd)
                .isNotEqualTo(lab);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m=3 | unknown parameter 'm'; choose from n, c,",
                "n | is not NAME=VALUE",
                "n=many | not a number",
                "c=1/0 | not a number",
                "n=1e999999999 | not a number",
                "n=100.5 | n is a whole number",
                "n=1 | out of range",
                "c=0 | above 0",
                "alpha=1 | below 1",
                "kappa=0.9 | from 1",
                "n=1e9,kappa=3 | at most 2000000000 nodes"
            })
    void badSettingsAreRefusedWithTheirCause(String settings, String message) {
        assertThatThrownBy(() -> lab.with(settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }
}
