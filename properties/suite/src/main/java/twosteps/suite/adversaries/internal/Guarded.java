package twosteps.suite.adversaries.internal;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.suite.internal.reading.CompiledSource;

/** Runs a user's adversary so that whatever goes wrong in it is bad input, and never a counterexample or a hang. */
public final class Guarded implements Adversary {

    private final CompiledSource source;
    private final Duration limit;
    private final Adversary adversary;

    public Guarded(CompiledSource source, Duration limit) {
        this.source = source;
        this.limit = limit;
        Class<?> type = adversaryIn(source);
        adversary = call(
                () -> {
                    Constructor<?> constructor = type.getDeclaredConstructor();
                    constructor.setAccessible(true);
                    return (Adversary) constructor.newInstance();
                },
                "while it was created");
    }

    public static Class<?> adversaryIn(CompiledSource source) {
        return source.theOnly(
                "top-level class that implements twosteps.model.churn.Adversary",
                source.topLevelClasses().stream()
                        .filter(type ->
                                Adversary.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers()))
                        .toList());
    }

    public CompiledSource source() {
        return source;
    }

    public Duration limit() {
        return limit;
    }

    @Override
    public List<Move> moves(Observation now) {
        return call(
                () -> List.copyOf(Objects.requireNonNull(
                        adversary.moves(now), "moves() returned null, where List.of() means no moves")),
                "in round " + now.round());
    }

    private <T> T call(Callable<T> code, String when) {
        try {
            return new MoveLimit(limit).call(source.file(), when, code);
        } catch (ExecutionException failed) {
            throw source.blame(failed, when);
        }
    }
}
