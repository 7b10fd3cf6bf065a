package twosteps.model.engine.internal.swarm;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import twosteps.model.Fixtures;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Slots;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.FreshNodes;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.protocol.internal.Timetable;

/** Tracing against the copies themselves, in the corners that whole runs seldom reach before they break. */
class TracingTest {
    private static final int START = 2;

    private static List<World> worlds(Setup setup) {
        int arrival = START + Timetable.of(setup.parameters()).dilation();
        return Fixtures.idealWorlds(setup, Fixtures.churning(2)).subList(0, arrival + 1);
    }

    private static Past past(List<World> worlds, Setup setup) {
        Past past = Past.empty(setup.parameters(), Levels.FEW);
        for (World world : worlds) {
            past = past.then(Stages.of(world, setup));
        }
        return past;
    }

    private static List<Routed> joins(World world, Setup setup) {
        List<Routed> joins = new ArrayList<>();
        world.overlay().placement().toMap().forEach((node, position) -> {
            if (world.roster().contains(node)) {
                joins.addAll(setup.announcing().announce(node, position, IntList.of(), START));
            }
        });
        return joins;
    }

    private static Set<Integer> holders(RoutingAlone copies, Routed message) {
        return copies.network().states().stream()
                .filter(relay -> relay.held().contains(message))
                .map(RoutingAlone.Relay::id)
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @ValueSource(strings = {"c=0.3,r=3", "c=0.6,r=2"})
    void tracingFindsTheHoldersOfEveryJoinAndTheRoundInWhichOneIsLost(String overrides) {
        Set<String> endings = new HashSet<>();
        for (int seed = 0; seed < 8; seed++) {
            Setup setup = new Setup(
                    Preset.TINY.parameters().with("n=24,alpha=1/2,bootstrap=0").with(overrides), seed);
            List<World> worlds = worlds(setup);
            List<Routed> joins = joins(worlds.get(START), setup);
            Tracer tracer = new Tracer(past(worlds, setup), setup.parameters());
            RoutingAlone copies = RoutingAlone.start(setup);
            for (World world : worlds) {
                copies = copies.next(world, world.round() == START ? joins : List.of());
                for (Routed join : world.round() > START ? joins : List.<Routed>of()) {
                    Set<Integer> holders = holders(copies, join);
                    Placement listed = world.overlay().placement();
                    assertThat(tracer.holders(join, world.round()).stream().mapToObj(listed::node))
                            .containsExactlyInAnyOrderElementsOf(holders);
                    if (world.round() < worlds.size() - 1) {
                        int scout = tracer.follow(
                                        new Routed[] {join}, new int[] {tracer.sender(join)}, START, world.round())[0];
                        assertThat(scout == Tracer.LOST ? holders.isEmpty() : holders.contains(listed.node(scout)))
                                .isTrue();
                    } else {
                        endings.add(holders.isEmpty() ? "lost" : "delivered");
                    }
                }
            }
        }

        assertThat(endings).containsExactlyInAnyOrder("lost", "delivered");
    }

    @Test
    void aMessageIsSparedOnlyIfAllItsSwarmsAreSoundAndThenItArrives() {
        Set<Boolean> spared = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            Setup setup = new Setup(Preset.TINY.parameters().with("n=96,c=0.5,r=32,alpha=1/2,bootstrap=0"), seed);
            List<World> worlds = worlds(setup);
            int blindRound = START + seed;
            Past past = Past.empty(setup.parameters(), Levels.FEW);
            for (World world : worlds) {
                BlindSpots gaps =
                        BlindSpots.collect(pairs -> pairs.add(world.roster().node(50), 0));
                past = past.then(Stages.of(world, setup, world.round() == blindRound ? gaps : BlindSpots.NONE));
            }
            Routed[] joins = joins(worlds.get(START), setup).toArray(new Routed[0]);
            Escort escort = new Escort(past, setup.parameters());
            int lastSend = worlds.size() - 2;

            int[] scouts = escort.follow(joins, Escort.atTheStart(joins.length), START, lastSend);

            for (int i = 0; i < joins.length; i++) {
                spared.add(scouts[i] == Escort.SPARED);
                assertThat(escort.tracer().holders(joins[i], lastSend).isEmpty())
                        .isEqualTo(scouts[i] == Tracer.LOST);
                if (scouts[i] == Escort.SPARED) {
                    assertSound(past, joins[i], Timetable.of(setup.parameters()), escort.tracer());
                }
            }
            assertThat(escort.neglected()).isLessThanOrEqualTo(Risk.NEGLIGIBLE);
        }

        assertThat(spared).containsExactlyInAnyOrder(true, false);
    }

    private static void assertSound(Past past, Routed join, Timetable timetable, Tracer tracer) {
        assertThat(past.stage(START).aheadGaps().affect(join.sender())).isFalse();
        for (int round = START + 1; round < START + timetable.dilation(); round++) {
            Stage stage = past.stage(round);
            Swarm swarm = stage.members().lds().swarm(timetable.aim(join, round - 1));
            IntList live = stage.members().allLive(swarm);
            assertThat(live.size()).isGreaterThanOrEqualTo(4).isGreaterThan(swarm.size() - live.size());
            for (int holder : live) {
                assertThat(stage.aheadGaps().affect(stage.node(holder))).isFalse();
                assertThat(!timetable.isLastSend(START, round) || tracer.coversTarget(join, holder, round))
                        .isTrue();
            }
        }
    }

    @Test
    void messagesOutsideThinSwarmsAreLostNoMoreOftenThanTheirBoundSaysAndAreTracedWhereThatIsNotNegligible() {
        double allowed = 0;
        int lost = 0;
        for (int seed = 0; seed < 60; seed++) {
            Setup setup = new Setup(Preset.TINY.parameters().with("n=48,c=0.6,r=1,alpha=1/2,bootstrap=0"), seed);
            List<World> worlds = worlds(setup);
            Past past = past(worlds, setup);
            Routed[] joins = joins(worlds.get(START), setup).toArray(new Routed[0]);
            Escort escort = new Escort(past, setup.parameters());
            int round = worlds.size() - 3;

            int[] scouts = escort.follow(joins, Escort.atTheStart(joins.length), START, round);

            assertThat(scouts).doesNotContain(Escort.SPARED);
            boolean[] exposed = escort.exposed(joins, START, round);
            for (int i = 0; i < joins.length; i++) {
                lost += !exposed[i] && scouts[i] == Tracer.LOST ? 1 : 0;
                allowed += exposed[i] ? 0 : past.lossOutsideThinSwarms(START, round);
            }
        }

        assertThat(lost).isBetween(1, (int) allowed);
    }

    @Test
    void aBatchReportsEveryJoinWhoseLastHoldersDoNotKnowItsWholeSwarm() {
        Setup setup = new Setup(Preset.TINY.parameters().with("n=48,r=16"), 1);
        List<World> worlds = worlds(setup);
        int arrival = worlds.size() - 1;
        BlindSpots nobodyKnowsNodeZero =
                BlindSpots.collect(pairs -> worlds.get(0).roster().nodes().forEach(member -> pairs.add(member, 0)));
        Past past = past(worlds.subList(0, arrival - 1), setup)
                .then(Stages.of(worlds.get(arrival - 1), setup, nobodyKnowsNodeZero))
                .then(Stages.of(worlds.get(arrival), setup));
        Escort escort = new Escort(past, setup.parameters());
        Members receiving = past.newest().members();
        List<Break> breaks = new ArrayList<>();

        Map<Integer, IntList> partial = JoinBatch.started(
                        START, Slots.requested(worlds.get(START).roster(), List.of()), 1)
                .caughtUp(past, escort, setup.announcing())
                .deliver(escort.tracer(), receiving, arrival, breaks);

        assertThat(breaks).isEmpty();
        assertThat(joins(worlds.get(START), setup))
                .allSatisfy(join -> assertThat(
                                partial.get(join.sender()).intStream().map(receiving.placement()::node))
                        .containsExactlyInAnyOrderElementsOf(receiving.lds().swarm(join.target()).nodes().stream()
                                .filter(node -> node != 0 && worlds.get(arrival).isMember(node))
                                .toList()));
    }

    @Test
    void aMemberThatLacksANeighbourTakesTheTokensThatItsOwnViewGivesIt() {
        Setup setup = new Setup(Preset.TINY.parameters().with("n=48,r=16,tau=12"), 1);
        List<World> worlds = worlds(setup);
        World last = worlds.get(worlds.size() - 1);
        Placement listed = last.overlay().placement();
        BlindSpots gaps = BlindSpots.collect(pairs -> {
            for (int entry = 1; entry < listed.size(); entry += 3) {
                pairs.add(listed.node(entry), listed.node(entry - 1));
            }
        });
        Past past = past(worlds.subList(0, worlds.size() - 1), setup).then(Stages.of(last, setup, gaps));
        Demand allAreHosts = new Demand(
                last.roster(),
                Slots.requested(last.roster(), List.of()),
                Set.copyOf(last.roster().nodes()));

        Map<Integer, List<Integer>> traced =
                new HashMap<>(Harvest.of(setup, past, allAreHosts).kept());

        assertThat(traced)
                .isEqualTo(keptByOwnViews(setup, past.stage(START), past.newest()))
                .isNotEqualTo(keptByOwnViews(setup, past.stage(START), Stages.of(last, setup)));
    }

    /** Every member tests every token, as if none were lost. */
    private static Map<Integer, List<Integer>> keptByOwnViews(Setup setup, Stage start, Stage arrival) {
        Sampling sampling = new Sampling(setup.parameters(), Variant.NONE);
        FreshNodes rules = new FreshNodes(setup.parameters(), Variant.NONE);
        List<Routed> tokens = new ArrayList<>();
        for (int entry = 0; entry < start.members().placement().size(); entry++) {
            tokens.addAll(sampling.start(
                    start.seat(entry),
                    setup.parameters().tokensPerRound(),
                    START,
                    start.coins().at(start.node(entry))));
        }
        Map<Integer, List<Integer>> kept = new TreeMap<>();
        for (int entry = 0; entry < arrival.members().placement().size(); entry++) {
            Seat seat = arrival.seat(entry);
            Set<Integer> senders = sampling.accepted(seat, tokens).stream()
                    .filter(token -> rules.slotFor(token.tag(), arrival.coins().at(seat.node())) == FreshNodes.KEPT)
                    .map(Routed::sender)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (arrival.members().isLive(entry) && !senders.isEmpty()) {
                kept.put(seat.node(), List.copyOf(senders));
            }
        }
        return kept;
    }
}
