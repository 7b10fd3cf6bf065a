package twosteps.suite.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import twosteps.model.churn.Rule;
import twosteps.model.parameters.Preset;
import twosteps.suite.internal.reading.traces.Durations;

class RoundsTest {
    private static final Duration SECOND = Duration.ofSeconds(1);

    @Property(seed = "1", tries = 150)
    void theFiguresAndTheTurnoverFollowFromTheSetsOfEachRound(@ForAll long seed) {
        Random random = new Random(seed);
        List<Span> drawn = new ArrayList<>(Span.random(random, Export.Format.SESSIONS));
        drawn.add(new Span("anchor", 0, Span.OPEN));
        Trace trace = Span.read(new Export(random).text(Export.Format.SESSIONS, drawn));
        List<Span> spans = Span.of(trace);
        long from = 250L * random.nextInt(10);
        long to = from + 250L * (1 + random.nextInt(150));
        long round = 250L * (1 + random.nextInt(6));
        List<Set<Integer>> sets = new ArrayList<>();
        for (long time = from; time < to; time += round) {
            long now = time;
            sets.add(IntStream.range(0, spans.size())
                    .filter(each -> spans.get(each).covers(now))
                    .boxed()
                    .collect(Collectors.toSet()));
        }
        int n = sets.stream().mapToInt(Set::size).min().orElseThrow();
        int most = sets.stream().mapToInt(Set::size).max().orElseThrow();
        int window = 2 * (int) Math.ceil(2 * Math.log(Math.max(2, most))) + 7;
        int lasting = IntStream.range(0, sets.size())
                .map(t -> (int) sets.get(t).stream()
                        .filter(sets.get(Math.max(0, t - window))::contains)
                        .count())
                .min()
                .orElseThrow();

        Rounds rounds =
                trace.between(Duration.ofMillis(from), Duration.ofMillis(to)).inRounds(Duration.ofMillis(round));

        assertThat(List.of(rounds.count(), rounds.nodes(), rounds.window())).containsExactly(sets.size(), n, window);
        assertThat(rounds.kappa()).isEqualTo(new BigFraction(most, n));
        assertThat(rounds.alpha()).isEqualTo(new BigFraction(n - lasting, n));
        assertThat(rounds.isLegal()).isEqualTo(16 * most <= 17 * n && 16 * lasting >= 15 * n);
        Turnover turnover = rounds.turnover();
        Set<Integer> live = new HashSet<>();
        for (int t = 0; t < sets.size(); t++) {
            IntStream.of(turnover.ending(t))
                    .forEach(session -> assertThat(live.remove(session)).isTrue());
            IntStream.of(turnover.starting(t))
                    .forEach(session -> assertThat(live.add(session)).isTrue());
            assertThat(live).isEqualTo(sets.get(t));
        }
    }

    @Test
    void theFirstWindowWithTooMuchChurnIsNamed() {
        Rounds rounds = sixteenNodesOfWhichTwoRestartAt(100, 110).whole().inRounds(SECOND);
        assertThat(rounds.alpha()).isEqualTo(new BigFraction(2, 16));
        assertThat(rounds.firstBreach())
                .contains(new Breach(
                        Rule.CHURN_RATE, 110 - 19, 110, "only 14 nodes last through it, fewer than (1 - alpha)n = 15"));
        assertThat(rounds.timeOf(110)).hasSeconds(110);
        assertThat(rounds.firstBreach(Preset.LAB.parameters().with("alpha=1/8")))
                .isEmpty();
    }

    @Test
    void restartsThatAreAWholeWindowApartAreLegal() {
        assertThat(sixteenNodesOfWhichTwoRestartAt(100, 119)
                        .whole()
                        .inRounds(SECOND)
                        .isLegal())
                .isTrue();
        assertThat(sixteenNodesOfWhichTwoRestartAt(100, 118)
                        .whole()
                        .inRounds(SECOND)
                        .isLegal())
                .isFalse();
    }

    @Test
    void aCrowdBreaksTheSizeRuleOrElseOverloadsTheHosts() {
        Rounds rounds = Span.read("node,start,end\na,0,9\nb,5,9\nc,5,9\nd,5,9\n")
                .whole()
                .inRounds(SECOND);
        assertThat(rounds.firstBreach().map(Breach::rule)).contains(Rule.MAX_SIZE);
        assertThat(rounds.firstBreach(Preset.LAB.parameters().with("kappa=4")).map(Breach::rule))
                .contains(Rule.HOST_LOAD);
    }

    @Test
    void theLongestLegalRoundHasAWholeWindowWithinTheTrace() {
        assertThat(sixteenNodesOfWhichTwoRestartAt(100, 110).whole().longestLegalRound())
                .contains(Duration.ofMillis(500));
        assertThat(sixteenNodesOfWhichTwoRestartAt(100, 100).whole().longestLegalRound())
                .isEmpty();
        assertThat(Span.read("node,start,end\na,0,100\nb,0,100\n").whole().longestLegalRound())
                .contains(Duration.ofSeconds(5));
    }

    @Test
    void aCutThatMakesNoSenseIsRefusedWithTheOptionToChange() {
        Trace trace = Span.read("node,start,end\na,0,50\nb,60,100\n");
        assertThatThrownBy(() -> trace.whole().inRounds(SECOND))
                .hasMessageContaining("no node is online in round 50, at 50s");
        assertThatThrownBy(() -> trace.whole().inRounds(Duration.ZERO)).hasMessageContaining("longer than 0");
        assertThatThrownBy(() -> trace.whole().inRounds(Durations.parse("1us")))
                .hasMessageContaining("limit of 10,000,000 rounds");
        assertThatThrownBy(() -> trace.between(Duration.ofHours(1), trace.length()))
                .hasMessageContaining("the trace lasts 1m40s");
    }

    private static Trace sixteenNodesOfWhichTwoRestartAt(int first, int second) {
        StringBuilder text = new StringBuilder("node,start,end\n");
        IntStream.range(0, 14).forEach(node -> text.append(node + ",0,300\n"));
        text.append("a,0," + first + "\na," + first + ",300\nb,0," + second + "\nb," + second + ",300\n");
        return Span.read(text.toString());
    }
}
