package twosteps.suite.adversaries;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Schedule;
import twosteps.suite.adversaries.internal.Guarded;
import twosteps.suite.internal.reading.CompiledSource;

/** A named kind of adversary. Every run gets a new instance, so nothing that one remembers reaches another. */
public final class Strategy {
    private final String name;
    private final Supplier<? extends Adversary> factory;

    private Strategy(String name, Supplier<? extends Adversary> factory) {
        this.name = name;
        this.factory = factory;
    }

    public static Strategy of(String name, Supplier<? extends Adversary> factory) {
        return new Strategy(name, factory);
    }

    public static Strategy of(String name, Schedule schedule) {
        return new Strategy(name, () -> schedule);
    }

    /** The strategy is named by what the program does. */
    public static Strategy of(Program program) {
        return new Strategy(program.toString(), () -> program);
    }

    /**
     * Compiles one Java source file with a class that implements {@link Adversary}. Its code runs with the caller's rights.
     *
     * @param limit how long it may think about one round
     * @throws twosteps.model.BadInputException if it does not compile
     */
    public static Strategy compile(Path source, Duration limit) {
        CompiledSource compiled = CompiledSource.of(source);
        Guarded.adversaryIn(compiled);
        return new Strategy(String.valueOf(source.getFileName()), () -> new Guarded(compiled, limit));
    }

    public String name() {
        return name;
    }

    public Adversary newAdversary() {
        return factory.get();
    }

    @Override
    public String toString() {
        return name;
    }
}
