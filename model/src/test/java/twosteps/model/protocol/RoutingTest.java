package twosteps.model.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.Fixtures;
import twosteps.model.chance.Coins;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Mail;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Routing;
import twosteps.model.protocol.internal.SamplingLaw;
import twosteps.model.protocol.internal.Timetable;
import twosteps.model.ring.Point;

/** Section 3 of the paper, on overlays that are given. */
class RoutingTest {
    private static final Parameters CALM = Preset.TINY.parameters().with("r=16");
    private static final int DILATION = 2 * CALM.lambda() + 2;

    @Test
    void theTimetableOfThreeHopsReadsAsItShould() {
        Parameters threeHops = CALM.with("n=4,kappa=1");
        Routing routing = new Routing(threeHops, Variant.NONE);
        Timetable timetable = Timetable.of(threeHops);
        IntFunction<String> transcript = start -> {
            Routed message = routing.message(0, Point.at(0.5), start, new Cargo.Sample(0, 0), Point.at(0.765625));
            return IntStream.range(start, start + timetable.dilation())
                    .mapToObj(round -> (timetable.sendsToAll(start, round) ? "all" : round % 2 == 0 ? "hop" : "over")
                            + " " + timetable.aim(message, round).fraction())
                    .collect(Collectors.joining(", "));
        };

        assertThat(transcript.apply(0))
                .isEqualTo("all 0.5, over 0.5, hop 0.25, over 0.25, hop 0.625, over 0.625, hop 0.8125, all 0.765625");
        assertThat(transcript.apply(1))
                .isEqualTo(
                        "all 0.5, hop 0.25, over 0.25, hop 0.625, over 0.625, hop 0.8125, over 0.8125, all 0.765625");
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 31})
    void allOfTheTargetsSwarmHasAMessageAfterExactlyTwoLambdaPlusTwoRounds(int start) {
        Setup setup = new Setup(CALM, 1);
        Point target = Point.at(0.999);
        RoutingAlone routing = RoutingAlone.start(setup);
        for (World world : Fixtures.idealWorlds(setup, Fixtures.churning(1))) {
            int sender = world.roster().node(0);
            Point position = world.overlays().current().positionOf(sender).orElseThrow();
            Routed message =
                    new Routing(CALM, Variant.NONE).message(sender, position, start, new Cargo.Sample(0, 3), target);
            routing = routing.next(world, world.round() == start ? List.of(message) : List.of());

            boolean due = world.round() == start + DILATION;
            List<Integer> live = world.overlay().swarm(target).nodes().stream()
                    .filter(world::isMember)
                    .toList();
            assertThat(holders(routing, RoutingAlone.Relay::delivered))
                    .containsExactlyInAnyOrderElementsOf(due ? live : List.of());
            Stream<Integer> fourth =
                    Stream.of(world.overlay().rightHalf(target).node(3)).filter(world::isMember);
            assertThat(holders(routing, RoutingAlone.Relay::accepted)).isEqualTo(due ? fourth.toList() : List.of());
        }
    }

    private static List<Integer> holders(RoutingAlone routing, Function<RoutingAlone.Relay, List<Routed>> messages) {
        return routing.network().states().stream()
                .filter(relay -> !messages.apply(relay).isEmpty())
                .map(RoutingAlone.Relay::id)
                .toList();
    }

    @Test
    void aNodeForwardsAMessageOnceHoweverManyCopiesItGot() {
        Routing routing = new Routing(CALM, Variant.NONE);
        Supplier<Message> copy = () -> routing.message(7, Point.ZERO, 0, new Cargo.Sample(0, 0), Point.ZERO);
        Outbox.Builder<Message> out = Outbox.builder();

        List<Routed> held =
                Mail.sort(List.of(copy.get(), copy.get(), copy.get())).held();
        routing.forward(
                held, Point.ZERO, Placement.of(Map.of(1, Point.ZERO, 2, Point.at(0.5))), 2, Coins.seeded(0), out);

        assertThat(out.build().copies()).isEqualTo(16);
        assertThat(out.build().recipients()).containsExactly(1);
    }

    @Provide
    Arbitrary<Lds> overlays() {
        return Fixtures.overlays();
    }

    @Property(tries = 200)
    void theLawOfSamplingIsWhatTryingEveryOffsetEverywhereGives(
            @ForAll("overlays") Lds lds, @ForAll @IntRange(min = 1, max = 12) int offsets) {
        long radius = lds.geometry().swarmRadius();
        List<Long> cuts = Stream.concat(
                        Stream.of(0L, Point.RING),
                        lds.placement().toMap().values().stream()
                                .flatMap(at -> Stream.of(
                                        at.plus(1).units(), at.plus(-radius).units())))
                .distinct()
                .sorted()
                .toList();
        double[] expected = new double[lds.placement().size()];
        for (int cut = 0; cut + 1 < cuts.size(); cut++) {
            Swarm half = lds.rightHalf(new Point(cuts.get(cut)));
            for (int offset = 0; offset < offsets && !half.isEmpty(); offset++) {
                expected[half.entry(offset % half.size())] +=
                        (double) (cuts.get(cut + 1) - cuts.get(cut)) / Point.RING / offsets;
            }
        }

        SamplingLaw law = new SamplingLaw(lds, offsets);
        for (int entry = 0; entry < expected.length; entry++) {
            assertThat(Math.abs(law.probability(entry) - expected[entry])).isLessThan(1e-14);
        }
    }
}
