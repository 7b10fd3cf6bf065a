package twosteps.model.chance.internal.laws;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Integer vectors as immutable lists. */
final class Vectors {
    /** A vector comes after every other vector that it dominates. */
    static final Comparator<List<Integer>> LEXICOGRAPHIC = Vectors::compare;

    private Vectors() {}

    static List<Integer> select(List<Integer> vector, List<Integer> indices) {
        return indices.stream().map(vector::get).toList();
    }

    static List<Integer> concat(List<Integer> first, List<Integer> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    /** Whether no coordinate of {@code upper} is below that of {@code lower}. */
    static boolean dominates(List<Integer> upper, List<Integer> lower) {
        for (int i = 0; i < upper.size(); i++) {
            if (upper.get(i) < lower.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** Such as (1, 0), or 1 for a single item. */
    static String text(List<?> items) {
        String joined = items.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() == 1 ? joined : "(" + joined + ")";
    }

    private static int compare(List<Integer> first, List<Integer> second) {
        for (int i = 0; i < Math.min(first.size(), second.size()); i++) {
            int order = first.get(i).compareTo(second.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.size(), second.size());
    }
}
