package twosteps.model.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A pure value that is worked out when it is first asked for. Threads that race only do the work twice. */
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> recipe;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> recipe) {
        this.recipe = recipe;
    }

    @Override
    public T get() {
        T known = value;
        if (known == null) {
            known = recipe.get();
            value = known;
        }
        return known;
    }
}
