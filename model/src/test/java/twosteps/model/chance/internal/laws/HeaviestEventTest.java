package twosteps.model.chance.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class HeaviestEventTest {
    private static final Side CUBE =
            new Side(Laws.independentBits(Collections.nCopies(4, BigFraction.ONE_HALF)), Vectors.indices(4));
    private static final List<BitSet> EVENTS = CUBE.events(1000).orElseThrow();

    @Test
    void fourBitsHaveAsManyMonotoneEventsAsDedekindCounted() {
        assertThat(EVENTS).hasSize(168).doesNotHaveDuplicates();
        assertThat(CUBE.events(167)).isEmpty();
    }

    @Property
    void noListedEventIsHeavierThanTheOneFoundByFlow(@ForAll("weights") BigInteger[] weights) {
        Function<BitSet, BigInteger> weight =
                event -> event.stream().mapToObj(point -> weights[point]).reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger greatest = EVENTS.stream().map(weight).reduce(BigInteger.ZERO, BigInteger::max);
        BitSet found = HeaviestEvent.of(CUBE.above(), weights);
        assertThat(EVENTS).contains(found);
        assertThat(weight.apply(found)).isEqualTo(greatest);
        assertThat(found.isEmpty()).isEqualTo(greatest.signum() == 0);
    }

    @Provide
    Arbitrary<BigInteger[]> weights() {
        return Arbitraries.integers()
                .between(-9, 9)
                .map(BigInteger::valueOf)
                .array(BigInteger[].class)
                .ofSize(16);
    }
}
