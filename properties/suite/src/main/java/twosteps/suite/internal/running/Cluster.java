package twosteps.suite.internal.running;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Plays batches elsewhere. It is found as a service, so that the default build needs none. */
public interface Cluster extends AutoCloseable {
    void connect(String master);

    /**
     * Hands over the answers for a range of batches, in order and each once.
     *
     * @throws java.util.concurrent.CancellationException once it must stop
     */
    void play(String job, long from, long to, Consumer<String> inOrder, BooleanSupplier mustStop);

    @Override
    void close();
}
