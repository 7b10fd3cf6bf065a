package twosteps.suite.adversaries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.churn.Move;
import twosteps.model.engine.Engine;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.running.Scenario;

class BuiltInTest {
    private static final Parameters LAB = Preset.LAB.parameters();

    private static List<World> churnedRounds(Strategy strategy, Parameters parameters) {
        List<World> worlds = new ArrayList<>();
        new Scenario(Engine.SWARM, Variant.NONE, parameters, strategy, true).play(1, worlds::add);
        return worlds.subList(parameters.bootstrap(), worlds.size());
    }

    private static List<Integer> leavers(World world) {
        return world.churn().moves().stream()
                .filter(Move.Leave.class::isInstance)
                .map(Move::node)
                .toList();
    }

    @Test
    void oldestRemovesTheInitialNodesInOrder() {
        List<Integer> removed = churnedRounds(Adversaries.OLDEST, LAB).stream()
                .flatMap(world -> leavers(world).stream())
                .toList();

        assertThat(removed).isEqualTo(IntStream.range(0, 64 + 128 + 128).boxed().toList());
    }

    @Test
    void burstRemovesAnEighthOfTheNodesInOneRound() {
        assertThat(churnedRounds(Adversaries.BURST, LAB).stream()
                        .map(world -> leavers(world).size())
                        .filter(count -> count > 0))
                .containsExactly(128);
    }

    @Test
    void freshReplacesAnEighthOfTheNodesInEveryRound() {
        assertThat(churnedRounds(Adversaries.FRESH, LAB).stream()
                        .skip(1)
                        .map(world -> leavers(world).size()))
                .containsOnly(128);
    }

    @Test
    void chainJoinsThroughHostsThatAreTwoRoundsOld() {
        assertThat(churnedRounds(Adversaries.CHAIN, LAB).stream()
                        .skip(2)
                        .flatMap(world -> world.churn().joinersByHost().keySet().stream()
                                .map(host -> world.roster().age(host, world.round()))))
                .hasSizeGreaterThan(1000)
                .containsOnly(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void fittedSessionsTurnTheNetworkOverAtASteadyRateOfOnePerMeanSession(double shape) {
        SessionLengths sessions = new SessionLengths(shape, 200);
        Parameters roomy = LAB.with("n=8192,alpha=1/2,rounds=142");
        List<World> worlds = churnedRounds(sessions.strategy(), roomy);
        World afterAWindow = worlds.get(roomy.window() - 1);
        double left = 1 - afterAWindow.roster().countAged(roomy.window(), afterAWindow.round()) / 8192.0;

        // A session shorter than a round is seen for one round here, which slows the churn of small shapes a little.
        assertThat(worlds.stream()
                        .mapToInt(world -> leavers(world).size())
                        .average()
                        .orElseThrow())
                .isCloseTo(8192 / 200.0, withinPercentage(10));
        assertThat(left).isBetween(sessions.alphaNeeded(roomy) - 0.06, sessions.alphaNeeded(roomy));
    }
}
