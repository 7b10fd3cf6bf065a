package twosteps.suite.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.reading.Saved;

class ScheduleFileTest {
    private static final String HEADER = "round,action,node,via\n";
    private static final String CLEAN = HEADER + "40,join,128,3\n41,leave,7,\n";
    private static final Parameters PARAMETERS = Preset.TINY.parameters().with("n=128,bootstrap=30");

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "4e+01,join,1.28E2,3\n41,leave,7",
                "sep=;\nRound;Action;Node ID;Host\n41;LEAVE;7;\n;;;\n40;Join;128;3,0\n",
                "My \"best\" attack\n\"unclosed\n\nvia\tpeer\tround\taction\n3\t128\t40\tjoin\n\t7\t41\tleave\n",
                "\"round\", \"action\", \"node\", \"via\"\n 40 , \"join\" , 128 , 3\n  # then\n41,leave,7,NA\n",
                ",round,action,node,via,note\n0,40,join,128,3.0,\"one,\n\n# two\"\n1,41,leave,7,,\n",
                "# round action node via\n40   join  128 3\n41 \t leave 7\n",
                "id,round,action,node,via\n1,40,join,128,3\nid,round,action,node,via\n2,41,leave,7,\n"
            })
    void everyFormOfTheTableGivesTheSameMoves(String text) {
        assertThat(read(text).schedule())
                .isEqualTo(Schedule.of(Map.of(40, List.of(new Move.Join(128, 3)), 41, List.of(new Move.Leave(7)))));
    }

    @Test
    void aHeaderAloneIsAScheduleWithoutMoves() {
        assertThat(read(HEADER).schedule()).isEqualTo(Schedule.EMPTY);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(HEADER + "\n40,jump,1,\n", "line 3: the action is 'jump'"),
                arguments(HEADER + "40,join,128,\n", "line 2: a join needs a host"),
                arguments(HEADER + "40,leave,1,2\n", "line 2: a leave has no host"),
                arguments(HEADER + "-1,leave,1,\n", "line 2: 'round' is '-1'"),
                arguments(HEADER + "40,leave,1.000,\n", "line 2: 'node' is '1.000'"),
                arguments(HEADER + "40,leave,2147483648,\n", "line 2: 'node' is '2147483648'"),
                arguments(HEADER + "40,join,1,280,3\n", "line 2: the row has 5 cells"),
                arguments(CLEAN + "42,\"leave,1,\n43,leave,2,\n", "line 4: a quote is not closed"),
                arguments(HEADER + "42,\"leave\n" + "x\n".repeat(2000), "line 2: a quote is not closed"),
                arguments("39,leave,1,\n" + CLEAN, "line 1: this looks like a row"),
                arguments("round,action,peer,node_id\n", "line 1: both 'peer' and 'node_id'"),
                arguments("node,start,end\na,0,1\n", "line 1: this is not the start of a schedule"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aLegalSchedulePasses() {
        assertThatCode(() -> read(CLEAN).requireLegal(PARAMETERS)).doesNotThrowAnyException();
    }

    @Test
    void anIllegalMoveIsNamedWithItsLineRoundAndRule() {
        ScheduleFile file = read(HEADER + "41,join,129,5\n# too young a host\n40,join,128,3\n41,join,130,128\n");
        assertThatThrownBy(() -> file.requireLegal(PARAMETERS))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".txt, line 5: round 41 breaks the rule host-age");
    }

    @Property(seed = "1", tries = 300)
    void aMangledScheduleIsReadOrRefusedAsBadInput(@ForAll Saved saved, @ForAll long seed) {
        byte[] bytes = Saved.mangled(saved.bytes(CLEAN), new Random(seed));
        Throwable thrown =
                catchThrowable(() -> Saved.asFile(bytes, ScheduleFile::read).requireLegal(PARAMETERS));
        assertThat(thrown == null || thrown instanceof BadInputException)
                .as("%s", thrown)
                .isTrue();
    }

    private static ScheduleFile read(String text) {
        return Saved.asFile(Saved.PLAIN.bytes(text), ScheduleFile::read);
    }
}
