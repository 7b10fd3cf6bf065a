package twosteps.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.engine.Engine;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;

class NamesTest {
    @Test
    void everyNamedThingIsFoundByItsKeyInAnyLetterCase() {
        assertThat(Variant.values())
                .allSatisfy(variant -> assertThat(Variant.named(variant.key().toUpperCase(Locale.ROOT)))
                        .isEqualTo(variant));
        assertThat(Engine.named(" Reference ")).isEqualTo(Engine.REFERENCE);
        assertThat(Preset.named("PAPER")).isEqualTo(Preset.PAPER);
        assertThatThrownBy(() -> Engine.named("fast"))
                .hasMessage("unknown engine 'fast'; choose from swarm, reference, large");
    }

    @ParameterizedTest
    @CsvSource({
        "1/16, 1/16, 0, 1",
        "0.5, 0.5, 0, 1",
        "-3/2, -1.5, -2, -1",
        "1e3, 1000, 1000, 1000",
        "1/3, 1/3, 0, 1",
        "1.5/6, 0.25, 0, 1"
    })
    void aNumberIsWrittenInAShortExactForm(String given, String written, long floor, long ceil) {
        BigFraction value = Fractions.parse(given).orElseThrow();

        assertThat(List.of(Fractions.format(value), Fractions.floor(value), Fractions.ceil(value)))
                .containsExactly(written, floor, ceil);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "x", "1/0", "/2", "1/2/3", "1e101", "1e-101"})
    void whatIsNoReasonableNumberIsNotRead(String text) {
        assertThat(Fractions.parse(text)).isEmpty();
    }
}
