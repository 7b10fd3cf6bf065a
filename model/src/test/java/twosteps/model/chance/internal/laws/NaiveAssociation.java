package twosteps.model.chance.internal.laws;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The naive twin of the decider: every pair of disjoint index sets, and on each every set of values. */
final class NaiveAssociation {
    private NaiveAssociation() {}

    static boolean holds(JointLaw law) {
        List<List<Integer>> indexSets = subsets(Vectors.indices(law.dimension()));
        for (List<Integer> left : indexSets) {
            for (List<Integer> right : indexSets) {
                if (!left.isEmpty()
                        && !right.isEmpty()
                        && Collections.disjoint(left, right)
                        && !holds(law, left, right)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static <T> List<List<T>> subsets(List<T> items) {
        return IntStream.range(0, 1 << items.size())
                .mapToObj(mask -> IntStream.range(0, items.size())
                        .filter(i -> ((mask >> i) & 1) == 1)
                        .mapToObj(items::get)
                        .toList())
                .toList();
    }

    private static boolean holds(JointLaw law, List<Integer> left, List<Integer> right) {
        List<Predicate<List<Integer>>> rightEvents = monotoneEvents(law, right);
        return monotoneEvents(law, left).stream()
                .allMatch(first -> rightEvents.stream()
                        .allMatch(second -> law.probability(first.and(second))
                                        .compareTo(law.probability(first).multiply(law.probability(second)))
                                <= 0));
    }

    private static List<Predicate<List<Integer>>> monotoneEvents(JointLaw law, List<Integer> indices) {
        List<List<Integer>> values = law.marginal(indices).outcomes();
        return subsets(values).stream()
                .filter(set -> values.stream()
                        .allMatch(value -> set.contains(value)
                                || set.stream().noneMatch(member -> Vectors.dominates(value, member))))
                .<Predicate<List<Integer>>>map(set -> outcome -> set.contains(Vectors.select(outcome, indices)))
                .toList();
    }
}
