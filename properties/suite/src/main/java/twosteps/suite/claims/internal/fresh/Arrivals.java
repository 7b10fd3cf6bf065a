package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.ring.Bit;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;

/** Counts whose tokens the fresh nodes of age 2 or more hold. */
final class Arrivals implements Watch.Watcher<Arrivals> {
    static final Watch<Arrivals> WATCH = Arrivals::new;

    private final TokenSenders senders;
    private double held;
    private double pairs;
    private double fromLeft;
    private double expectedFromLeft;

    private Arrivals(Setup setup) {
        senders = new TokenSenders(setup.parameters());
    }

    /** Measures the tokens from the left half of the ring, against its share of the senders. */
    Trial fromLeftPerExpected() {
        return Trial.PASSED.measuring(fromLeft, expectedFromLeft);
    }

    /** Measures a quantity that follows from the share of senders that reach a node. */
    Trial shareOfSenders(DoubleUnaryOperator quantity) {
        return pairs == 0 ? Trial.PASSED : Trial.PASSED.measuring(quantity.applyAsDouble(held / pairs), 1);
    }

    @Override
    public void see(World world) {
        senders.see(world);
        senders.ofForwardedTokens().ifPresent(start -> {
            IntPredicate isLeft = node -> start.overlay()
                    .positionOf(node)
                    .filter(at -> at.bit(1) == Bit.ZERO)
                    .isPresent();
            IntList all = start.senders();
            double leftShare = (double) all.intStream().filter(isLeft).count() / all.size();
            for (int node : world.freshNodes()) {
                IntList tokens = world.tokensOf(node);
                if (world.roster().age(node, world.round()) >= 2) {
                    held += tokens.size();
                    pairs += all.size();
                    fromLeft += tokens.intStream().filter(isLeft).count();
                    expectedFromLeft += leftShare * tokens.size();
                }
            }
        });
    }

    @Override
    public Arrivals result() {
        return this;
    }
}
