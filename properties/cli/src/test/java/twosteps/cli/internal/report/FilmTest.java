package twosteps.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Preset;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Result;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

class FilmTest {
    private static ObjectNode film(Settings settings) {
        Witness witness = new Checker(settings)
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 1)
                .witness()
                .orElseThrow();
        return Film.of(Claims.named(witness.claim()), witness, node -> Optional.of("peer " + node))
                .orElseThrow();
    }

    private static JsonNode last(JsonNode film) {
        return film.get("frames").get(film.get("frames").size() - 1);
    }

    @Test
    void aLostJoinIsFollowedThroughLiveSwarmsToTheOneThatDied() {
        ObjectNode film = film(Settings.defaults().with(Adversaries.CLUSTER).set("late=1"));
        List<Integer> live = film.get("frames")
                .valueStream()
                .filter(frame -> frame.has("message"))
                .map(frame -> frame.at("/message/live").asInt())
                .toList();

        assertThat(live.subList(0, live.size() - 1)).isNotEmpty().allMatch(count -> count > 10);
        assertThat(live).last().isEqualTo(0);
        assertThat(last(film).get("removed")).hasSize(64);
        assertThat(last(film).get("dots")).hasSize(3 * 1024);
    }

    @Test
    void aLargeRunIsSampledButKeepsTheSwarmThatDied() {
        JsonNode frame = last(film(Settings.defaults().with(Adversaries.CLUSTER).set("late=1,n=8000")));

        assertThat(frame.get("dots").size() / 3).isBetween(1000, 1600);
        assertThat(frame.get("removed").size())
                .isLessThan(frame.get("removedCount").asInt());
        List<Integer> dots =
                frame.get("dots").valueStream().map(JsonNode::asInt).toList();
        double died = 10_000 * frame.at("/message/at").asDouble();
        double radius = 10_000.0 * 19 / 8000;
        assertThat(IntStream.range(0, dots.size() / 3)
                        .filter(dot -> Math.abs(dots.get(3 * dot + 1) - died) <= radius + 1)
                        .count())
                .isGreaterThanOrEqualTo(frame.at("/message/listed").asInt())
                .isPositive();
    }

    @Test
    void aRunOfTheReferenceEngineIsFilmedWithItsOwnBreak() {
        ObjectNode film = film(Settings.defaults().with(Engine.REFERENCE).set("n=16,tau=1,r=2"));

        assertThat(film.get("explanation").asText()).contains("had no tokens");
        assertThat(film.get("names").get(film.at("/protagonists/0").asText()).asText())
                .startsWith("peer ");
    }

    @Test
    void aRoutedMessageIsFilmedUntilTheRoundInWhichItDies() {
        Settings thin = Settings.defaults().with(Preset.TINY).set("c=0.1,r=64");
        Witness witness = new Checker(thin)
                .run(Claims.named("routing-delivery"), Reading.PRINTED, 5)
                .witness()
                .orElseThrow();

        assertThat(last(Film.of(Claims.named(witness.claim()), witness, node -> Optional.empty())
                                .orElseThrow())
                        .at("/message/live")
                        .asInt(-1))
                .isZero();
    }

    @Test
    void aCalculationHasNoFilm() {
        Result printed = new Checker(Settings.defaults().set("c=20"))
                .check(Claims.matching("swarm-size"), Reading.PRINTED)
                .get(0);

        assertThat(Film.of(printed.claim(), printed.witness().orElseThrow(), node -> Optional.empty()))
                .isEmpty();
    }
}
