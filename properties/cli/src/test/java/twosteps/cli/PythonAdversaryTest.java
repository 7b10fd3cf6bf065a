package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Topology;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Preset;

class PythonAdversaryTest {
    private static final String CLUSTER = "../examples/adversaries/cluster.py";
    private static final String SHORT = " --set n=128,rounds=30";
    private static boolean hasPython;

    @TempDir
    Path folder;

    @BeforeAll
    static void findPython() throws InterruptedException {
        try {
            hasPython = new ProcessBuilder(System.getenv().getOrDefault("TWOSTEPS_PYTHON", "python3"), "-c", "")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException absent) {
            hasPython = false;
        }
        if (!hasPython) {
            assertThat(Boolean.getBoolean("twosteps.requirePython"))
                    .as("Python is required and none was found")
                    .isFalse();
            System.err.println("Skipping the tests of Python adversaries: python3 is not on the PATH.");
        }
    }

    @BeforeEach
    void needsPython() {
        Assumptions.assumeTrue(hasPython, "python3 is not on the PATH");
    }

    @AfterEach
    void noProcessOutlivesItsCommand() {
        assertThat(ProcessHandle.current()
                        .descendants()
                        .filter(process ->
                                process.info().commandLine().orElse("").contains("python")))
                .isEmpty();
    }

    /** The lines are the body of moves(now), with | between them. */
    private Cli run(String command, String body) throws IOException {
        Files.writeString(
                folder.resolve("attack.py"),
                "import os, random, sys, twosteps\nkept = []\ndef moves(now):\n    " + body.replace("|", "\n    ")
                        + "\n    return []\ntwosteps.run(moves)\n");
        return Cli.run(folder, command + " --adversary DIR/attack.py");
    }

    private static JsonNode withoutNames(Cli cli) {
        return ((ObjectNode) cli.json()).without(List.of("adversary", "witness"));
    }

    @Test
    void theExampleFailsTheSameRunsAsItsJavaTwinAndItsWitnessNeedsNoPython() throws IOException {
        String command = "run --set n=512,late=1,c=1.3,rounds=34 --runs 8 --no-shrink --format json --adversary ";
        Path copy = Files.copy(Path.of(CLUSTER), folder.resolve("cluster.py"));
        Cli python = Cli.run(folder, command + copy);
        Files.delete(copy);

        assertThat(python.json().path("failures").asInt()).isBetween(1, 7);
        assertThat(withoutNames(python)).isEqualTo(withoutNames(Cli.run(folder, command + "cluster")));
        assertThat(Cli.run(folder, "replay " + python.json().path("witness").asText())
                        .out())
                .contains("It fails again");
    }

    @Test
    void everyQuestionGetsTheAnswerThatJavaGetsAlsoAboutAKeptRound() throws IOException {
        String set = "n=128,rounds=37,content-late=4,late=1,tau=200";
        Path log = folder.resolve("answers");
        run(
                "run --set " + set,
                String.join(
                        "|",
                        "plan = now.plan()",
                        "if now.round == 24: return plan.join_anywhere(2).moves()",
                        "if now.round == 34: kept.append(now)",
                        "if now.round == 36:",
                        " old, edges, seen, host = kept[0], kept[0].topology, kept[0].contents, plan.hosts()[3]",
                        " print([edges.round, edges.nodes(), edges.recipients_of(128), edges.senders_of(128), edges.sharing_senders_with(5), now.topology.round,"
                                + " seen.round, seen.nodes(), [seen.slots_of(v) for v in seen.nodes()], int(seen.position_of(5) * 1e9), int(seen.position_of(128) is None),"
                                + " [[j.node, j.overlay, int(j.position * 1e9)] for j in seen.announcements()], [j.node for j in seen.announcements_by(5)], [[t.offset, int(t.target * 1e9)] for t in seen.tokens_by(5)],"
                                + " now.roster.nodes(), old.roster.age(129), now.coins.named('x').at(2).below(10**6), int(old.coins.fraction() * 1e9),"
                                + " int(plan.remove(7)), int(plan.remove(7)), plan.join_via(host), plan.budget(), plan.room(), now.plan().budget(), [move.node for move in plan.moves()], now.parameters['window']], file=open(r'"
                                + log + "', 'w'))"));

        Execution run = Execution.start(Engine.SWARM, Preset.LAB.parameters().with(set), 2019);
        List<Observation> shown = new ArrayList<>();
        run.against(now -> {
            shown.add(now);
            return now.round() == 24 ? now.plan().joinAnywhere(2).moves() : List.of();
        });
        assertThat(log).hasContent(javasAnswers(shown.get(34), shown.get(36)).toString());
    }

    private static List<Object> javasAnswers(Observation old, Observation now) {
        Topology edges = old.topology().orElseThrow();
        Contents seen = old.contents().orElseThrow();
        Plan plan = now.plan();
        int host = plan.hosts().get(3);
        return List.of(
                edges.round(),
                edges.nodes(),
                edges.recipientsOf(128),
                edges.sendersOf(128),
                edges.sharingSendersWith(5),
                now.topology().orElseThrow().round(),
                seen.round(),
                seen.nodes(),
                seen.nodes().stream().map(seen::slotsOf).toList(),
                digits(seen.positionOf(5).orElseThrow().fraction()),
                seen.positionOf(128).isEmpty() ? 1 : 0,
                seen.announcements().stream()
                        .map(join -> List.of(
                                join.node(),
                                join.overlay(),
                                digits(join.position().fraction())))
                        .toList(),
                seen.announcementsBy(5).stream()
                        .map(Contents.Announcement::node)
                        .toList(),
                seen.tokensBy(5).stream()
                        .map(token ->
                                List.of(token.offset(), digits(token.target().fraction())))
                        .toList(),
                now.roster().nodes(),
                old.roster().age(129, old.round()),
                now.coins().named("x").at(2).below(1_000_000),
                digits(old.coins().fraction()),
                plan.remove(7) ? 1 : 0,
                plan.remove(7) ? 1 : 0,
                plan.joinVia(host).orElseThrow(),
                plan.budget(),
                plan.room(),
                now.plan().budget(),
                plan.moves().stream().map(Move::node).toList(),
                now.parameters().window());
    }

    private static int digits(double fraction) {
        return (int) (fraction * 1e9);
    }

    @Test
    void noRunRemembersAnotherAndPythonsOwnRandomnessRepeats() throws IOException {
        Path log = folder.resolve("drawn");
        String body =
                "assert len(kept) == now.round|kept.append(0)|if now.round == 3: print(random.random(), file=open(r'"
                        + log + "', 'a'))";

        assertThat(run("run --runs 3 --threads 1" + SHORT, body).err()).isEmpty();
        run("run --runs 3 --threads 1" + SHORT, body);

        List<String> drawn = Files.readAllLines(log);
        assertThat(drawn.subList(0, 3)).doesNotHaveDuplicates().isEqualTo(drawn.subList(3, 6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        1 / 0                                   ; attack.py exited with code 1 in round 26 ; ZeroDivisionError
        os._exit(0)                             ; attack.py exited with code 0 in round 26 ; not exit by itself
        while True: pass                        ; attack.py was stopped in round 26        ; within 2 s
        print('hello')                          ; to standard output in round 26           ; hello
        return [twosteps.Leave(5000)]           ; round 26 breaks the rule present-node    ; illegal move by attack.py
        return None                             ; in round 26                              ; return plan.moves()
        kept[0].remove(1)                       ; in round 26                              ; this plan is for round 0
        now.coins.below(0)                      ; in round 26                              ; 'bound' should be at least 1
        """)
    void whateverGoesWrongIsBadInputWithTheRoundAndTheLastLines(String fault, String where, String what)
            throws IOException {
        Cli cli = run(
                "run --move-limit 2" + SHORT,
                "kept.append(now.plan())|if now.round == 26:| print('my last words', file=sys.stderr)| " + fault);

        assertThat(cli.exitCode()).isEqualTo(2);
        assertThat(cli.err()).contains(where, what, "\n  | my last words\n");
        assertThat(folder.resolve("out/witnesses")).doesNotExist();
    }

    @Test
    void aSyntaxErrorIsShownWithItsLine() throws IOException {
        assertThat(run("run" + SHORT, "if now").err())
                .contains("before round 0", "line 4", "SyntaxError")
                .doesNotContain("<string>");
    }

    @Test
    void anEditedScriptCannotResumeACampaign() throws IOException {
        run("run --runs 2" + SHORT, "pass");

        assertThat(run("run --runs 2 --resume --move-limit 20" + SHORT, "pass").exitCode())
                .isEqualTo(3);
        assertThat(run("run --runs 2 --resume" + SHORT, "kept.clear()").err()).contains("adversary 'attack.py");
    }

    @Test
    @Tag("extended")
    void aHuntCutsItDownToOneStrike() {
        JsonNode hunt = Cli.run(folder, "hunt --set late=1,rounds=36 --format json --adversary " + CLUSTER)
                .json();

        assertThat(hunt.path("found").asBoolean()).isTrue();
        assertThat(hunt.at("/strategy/0").asText()).startsWith("of what cluster.py does in round 33, the first");
    }
}
