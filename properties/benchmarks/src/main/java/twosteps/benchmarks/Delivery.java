package twosteps.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import twosteps.model.engine.internal.Churn;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.FullProtocol;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;

/** One round of the whole protocol at the tiny preset, with every step of routing in flight, on one core. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 5, time = 5)
public class Delivery {
    private final Setup setup = new Setup(Preset.TINY.parameters(), 1);
    private final FullProtocol protocol = new FullProtocol(setup.parameters(), Variant.NONE, setup.hash());
    private final int round = setup.parameters().bootstrap();
    private final ReferenceWorld world = worldBefore(round, setup);
    private final Network<Node, Message> network = world.network();

    /** JMH reports its public field as a rate. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Delivered {
        public long copies;
    }

    static ReferenceWorld worldBefore(int round, Setup setup) {
        ReferenceWorld world = ReferenceWorld.start(setup);
        while (world.round() + 1 < round) {
            world = world.next(new Churn(world.round() + 1, world.roster(), List.of()));
        }
        return world;
    }

    @Benchmark
    public Object referenceEngine(Delivered delivered) {
        delivered.copies += network.copies();
        return world.next(new Churn(round, network.roster(), List.of()));
    }

    @Benchmark
    public Object eventQueue(Delivered delivered) {
        delivered.copies += network.copies();
        return EventQueue.next(network, protocol, round, setup.nodeCoins(round));
    }
}
