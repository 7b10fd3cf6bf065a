package twosteps.model.engine.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbers objects by their identity. Unlike a map it takes many at once, so that their cache misses overlap. */
final class Numbering<M> {
    private final List<M> objects;
    /** Open addressing. At most half of the places are taken. */
    private @Nullable Object[] keys;

    private int[] numberAt;

    Numbering(int expected) {
        objects = new ArrayList<>(expected);
        keys = new Object[sizeFor(expected)];
        numberAt = new int[keys.length];
    }

    private static int sizeFor(int objects) {
        return (int) Math.min(1 << 30, 4 * Long.highestOneBit(objects + 1L));
    }

    List<M> objects() {
        return objects;
    }

    int[] of(List<M> some) {
        List<M> wanted = new ArrayList<>(some);
        int[] numbers = new int[wanted.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = System.identityHashCode(wanted.get(i));
        }
        for (int i = 0; i < numbers.length; i++) {
            int place = placeOf(wanted.get(i), numbers[i]);
            numbers[i] = keys[place] == null ? add(wanted.get(i), place) : numberAt[place];
        }
        return numbers;
    }

    @SuppressWarnings("ReferenceEquality")
    private int placeOf(M object, int hash) {
        int place = hash & (keys.length - 1);
        while (keys[place] != object && keys[place] != null) {
            place = (place + 1) & (keys.length - 1);
        }
        return place;
    }

    private int add(M object, int place) {
        keys[place] = object;
        numberAt[place] = objects.size();
        objects.add(object);
        if (keys.length < sizeFor(objects.size())) {
            keys = new Object[sizeFor(objects.size())];
            numberAt = new int[keys.length];
            for (int number = 0; number < objects.size(); number++) {
                int moved = placeOf(objects.get(number), System.identityHashCode(objects.get(number)));
                keys[moved] = objects.get(number);
                numberAt[moved] = number;
            }
        }
        return objects.size() - 1;
    }
}
