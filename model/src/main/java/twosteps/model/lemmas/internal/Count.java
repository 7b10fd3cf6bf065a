package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import twosteps.model.lemmas.Round;

/** The value of a quantity in one round, and the node that it is of, if any. */
public record Count(OptionalInt node, double value) {
    public static Count of(int node, double value) {
        return new Count(OptionalInt.of(node), value);
    }

    public static Function<Recent, Stream<Count>> ofEach(
            Function<Round, List<Integer>> nodes, ToDoubleBiFunction<Round, Integer> quantity) {
        return rounds ->
                nodes.apply(rounds.now()).stream().map(node -> of(node, quantity.applyAsDouble(rounds.now(), node)));
    }
}
