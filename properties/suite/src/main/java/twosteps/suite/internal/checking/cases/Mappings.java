package twosteps.suite.internal.checking.cases;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.lemmas.internal.probability.Mapping;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.model.lemmas.internal.probability.Staircase;

/** Generates laws with monotone functions on them. */
final class Mappings {
    private static final int MOST_FUNCTIONS = 3;

    private Mappings() {}

    static Arbitrary<Mapping> all() {
        return SmallLaws.upTo(4, 0).flatMap(Mappings::of).withoutEdgeCases();
    }

    private static Arbitrary<Mapping> of(SmallLaw law) {
        JointLaw joint = law.joint();
        // Corners lie on outcomes, or most of the functions would be constant.
        Arbitrary<List<Staircase.Step>> steps = Combinators.combine(
                        Arbitraries.of(joint.outcomes()), SmallLaws.uniform(1, 5))
                .as(Staircase.Step::new)
                .list()
                .ofMinSize(3)
                .ofMaxSize(5);
        // There are two functions at least. The owner after the last function leaves a variable unused.
        Arbitrary<List<Integer>> owners = SmallLaws.uniform(0, MOST_FUNCTIONS)
                .list()
                .ofSize(joint.dimension() - 2)
                .map(others -> Stream.concat(Stream.of(0, 1), others.stream()).toList());
        return Combinators.combine(owners, steps.list().ofSize(MOST_FUNCTIONS), Arbitraries.of(false, true))
                .as((owner, stepsOfEach, falling) -> new Mapping(law, functions(owner, stepsOfEach), falling));
    }

    private static List<Staircase> functions(List<Integer> owners, List<List<Staircase.Step>> stepsOfEach) {
        return IntStream.range(0, MOST_FUNCTIONS)
                .filter(owners::contains)
                .mapToObj(function -> restricted(stepsOfEach.get(function), indicesOf(function, owners)))
                .toList();
    }

    private static List<Integer> indicesOf(int function, List<Integer> owners) {
        return IntStream.range(0, owners.size())
                .filter(index -> owners.get(index) == function)
                .boxed()
                .toList();
    }

    private static Staircase restricted(List<Staircase.Step> steps, List<Integer> indices) {
        return new Staircase(
                indices,
                steps.stream()
                        .map(step -> new Staircase.Step(
                                indices.stream().map(step.corner()::get).toList(), step.height()))
                        .toList());
    }
}
