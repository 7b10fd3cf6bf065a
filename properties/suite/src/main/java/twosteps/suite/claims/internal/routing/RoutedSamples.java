package twosteps.suite.claims.internal.routing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.RoutingAlone;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.Routed;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.SamplingLaw;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** Routes two samples from every member, and compares where they end with the rule and with the exact law. */
final class RoutedSamples extends Inspector {
    static final String ARRIVAL = "arrived sample";

    private final Setup setup;
    private final Sampling sampling;
    private final Courier courier;
    private List<Routed> samples = List.of();
    private double hits;
    private double expectedHits;

    RoutedSamples(Setup setup) {
        this.setup = setup;
        sampling = new Sampling(setup.parameters(), setup.variant());
        courier = new Courier(setup);
    }

    @Override
    public void see(World world) {
        if (world.round() == Courier.lastStart(setup.parameters())) {
            samples = Courier.members(world).stream()
                    .flatMap(node -> sampling
                            .start(
                                    world.overlays().current().seatOf(node).orElseThrow(),
                                    2,
                                    world.round(),
                                    setup.nodeCoins(world.round()).at(node))
                            .stream())
                    .toList();
            courier.play(world, samples);
        } else if (!samples.isEmpty()) {
            courier.play(world, List.of());
        }
        if (world.round() == setup.parameters().rounds() - 1) {
            Map<Routed, List<Integer>> accepted = courier.nodesBy(RoutingAlone.Relay::accepted);
            samples.stream()
                    .filter(sample -> courier.hasArrived(sample, world))
                    .forEach(sample -> compareWithRule(sample, accepted.getOrDefault(sample, List.of()), world));
            compareWithLaw(accepted, world);
        }
    }

    private void compareWithRule(Routed sample, List<Integer> acceptors, World world) {
        List<Integer> side = world.overlay().rightHalf(sample.target()).nodes();
        int offset = ((Cargo.Sample) sample.cargo()).offset();
        List<Integer> due = side.isEmpty()
                ? List.of()
                : Stream.of(side.get(offset % side.size()))
                        .filter(world::isMember)
                        .toList();
        note(ARRIVAL, true);
        failIf(
                !acceptors.equals(due),
                () -> Failure.inRound(
                        world.round(),
                        "wrong-recipient",
                        "a sample for " + (due.isEmpty() ? "nobody" : "node " + due.get(0)) + " is accepted by "
                                + (acceptors.isEmpty() ? "nobody" : acceptors)));
    }

    private void compareWithLaw(Map<Routed, List<Integer>> accepted, World world) {
        Placement listed = world.overlay().placement();
        SamplingLaw law = new SamplingLaw(world.overlay(), sampling.offsets());
        Set<Integer> likelier = new HashSet<>();
        for (int entry = 0; entry < listed.size(); entry++) {
            if (law.probability(entry) * listed.size() > 1 && world.isMember(listed.node(entry))) {
                likelier.add(listed.node(entry));
                expectedHits += law.probability(entry) * samples.size();
            }
        }
        hits = accepted.values().stream()
                .flatMap(List::stream)
                .filter(likelier::contains)
                .count();
    }

    @Override
    public Trial result() {
        return super.result().measuring(hits, expectedHits);
    }
}
