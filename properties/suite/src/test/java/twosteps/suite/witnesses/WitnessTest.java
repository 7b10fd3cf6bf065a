package twosteps.suite.witnesses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.reading.Saved;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Reading;

class WitnessTest {
    private static final Witness WITNESS = new Witness(
            "overlay-intact",
            Reading.PRINTED,
            "runs",
            Variant.values()[0],
            Engine.SWARM,
            Preset.TINY.parameters(),
            "Zürich",
            -7,
            Schedule.of(Map.of(40, List.of(new Move.Join(128, 3), new Move.Leave(7)))),
            "{\"points\":[1,2]}",
            new Failure("lost", OptionalInt.of(44), "node 128 is cut off"));
    private static final String JSON = WitnessJson.format(WITNESS);

    @Test
    void aSavedWitnessIsReadBack(@TempDir Path folder) {
        assertThat(Witness.read(WITNESS.saveIn(folder))).isEqualTo(WITNESS);
    }

    @ParameterizedTest
    @EnumSource
    void aWitnessSurvivesBeingSavedAgainByAnEditor(Saved saved) {
        assertThat(Saved.asFile(saved.bytes(JSON), Witness::read)).isEqualTo(WITNESS);
    }

    static Stream<Arguments> damages() {
        return Stream.of(
                arguments("{\"formatVersion\": 3}", "format version 3 is newer than this program's, 2; update"),
                arguments(
                        JSON.replace("\"formatVersion\": 1", "\"formatVersion\": 2"),
                        "'parameters.protocol' is missing"),
                arguments("{\"formatVersion\": 0}", "'formatVersion' should be 1 or more"),
                arguments(JSON.substring(0, JSON.indexOf("\"reading\"")), "not valid JSON at line 4"),
                arguments(JSON + JSON, "not valid JSON"),
                arguments(JSON.replace("\"check\"", "\"claim\""), "Duplicate field 'claim'"),
                arguments(JSON.replace("\"seed\"", "\"sead\""), "'seed' is missing"),
                arguments(JSON.replace("-7", "0.5"), "'seed' should be a whole number"),
                arguments(JSON.replace("-7", "1e99999999999"), "out of range"),
                arguments(JSON.replace("\"leave\"", "\"join\""), "'moves[1]' should be"),
                arguments("[]", "its content should be an object"),
                arguments("[".repeat(100_000), "nesting depth (101) exceeds the maximum allowed (100)"),
                arguments("round,action,node,via\n", "not valid JSON at line 1"),
                arguments("", "it is empty"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("damages")
    void aDamagedWitnessIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> Saved.asFile(Saved.PLAIN.bytes(text), Witness::read))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(".txt", cause);
    }

    @Test
    void theParsersAdviceToProgrammersIsLeftOut() {
        assertThatThrownBy(() -> Saved.asFile(Saved.PLAIN.bytes(JSON.replace("-7", "NaN")), Witness::read))
                .hasMessageEndingWith("Non-standard token 'NaN'");
    }

    @Property(seed = "1", tries = 300)
    void aMangledWitnessIsReadOrRefusedAsBadInput(@ForAll Saved saved, @ForAll long seed) {
        byte[] bytes = Saved.mangled(saved.bytes(JSON), new Random(seed));
        Throwable thrown = catchThrowable(() -> Saved.asFile(bytes, Witness::read));
        assertThat(thrown == null || thrown instanceof BadInputException)
                .as("%s", thrown)
                .isTrue();
    }
}
