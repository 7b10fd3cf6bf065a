package twosteps.suite.adversaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.BadInputException;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Runs;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

class OwnAdversaryTest {
    @TempDir
    Path folder;

    private Strategy compile(String body) throws IOException {
        String source =
                "import java.util.*;\nimport twosteps.model.churn.*;\npublic class Mine implements Adversary {\n" + body
                        + "\n}\n";
        return Strategy.compile(
                Files.writeString(folder.resolve("Mine.java"), source),
                Duration.ofSeconds(body.contains("sleep") ? 1 : 600));
    }

    private static Runs run(Strategy strategy, int runs) {
        return new Checker(Settings.defaults().with(strategy).set("rounds=36"))
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, runs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public List<Move> moves(Observation now) { return nothing; }                        | line 4, does not compile: cannot find symbol
            public List<Move> moves(Observation now) { return List.of(new Move.Leave(0)); }     | round 0 breaks the rule bootstrap
            public List<Move> moves(Observation now) { throw new IllegalStateException("oh"); } | line 4, threw IllegalStateException in round 0: oh
            public List<Move> moves(Observation now) { return moves(now); }                     | line 4, threw StackOverflowError
            public List<Move> moves(Observation now) { return null; }                           | returned null
            public List<Move> moves(Observation now) { now.currentTopology(); return null; }    | breaks the rule lateness
            Mine(int x) {} public List<Move> moves(Observation now) { return List.of(); }       | needs a constructor without parameters
            static int x = 1 / new int[0].length; public List<Move> moves(Observation now) { return List.of(); } | line 4, threw ArithmeticException while it was created
            public List<Move> moves(Observation now) { try { Thread.sleep(Long.MAX_VALUE); } catch (Exception e) {} return List.of(); } | did not return within 1 s
            public List<Move> moves(Observation now) { return List.of(); } } class Other extends Mine {  | one top-level class
            """)
    void whateverGoesWrongInItIsBadInput(String body, String message) {
        assertThatThrownBy(() -> run(compile(body), 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void notEvenAStaticFieldOutlivesARun() throws IOException {
        Strategy counting = compile("""
                static int calls;
                public List<Move> moves(Observation now) {
                    if (calls++ != now.round()) throw new AssertionError("leaked");
                    return now.plan().joinAnywhere(1).moves();
                }""");

        assertThat(run(counting, 6).turnover().joins()).isEqualTo(4);
    }

    @Test
    void aFailureThatItsSeedCannotRepeatIsNoWitness() {
        AtomicInteger runs = new AtomicInteger();
        Strategy fickle = Strategy.of(
                "fickle", () -> (runs.getAndIncrement() == 0 ? Adversaries.CLUSTER : Adversaries.NONE).newAdversary());

        assertThatThrownBy(() -> new Checker(Settings.defaults().with(fickle).set("late=1"))
                        .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1))
                .hasMessageContaining("now.coins()");
    }
}
