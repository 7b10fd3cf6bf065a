package twosteps.suite.internal.hunting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import twosteps.model.churn.Move;
import twosteps.model.churn.Plan;

/** Makes lawful moves of some that were lawful among others which have since been dropped. */
final class Lawful {
    private Lawful() {}

    /**
     * Those of the wanted moves that a plan accepts, and the joins that it then takes to keep n nodes.
     *
     * @param spareIds for those joins; no other move may use them
     */
    static List<Move> of(List<Move> wanted, Plan plan, IntSupplier spareIds) {
        List<Move> moves = new ArrayList<>();
        wanted.stream()
                .filter(move -> move instanceof Move.Leave && plan.remove(move.node()))
                .forEachOrdered(moves::add);
        wanted.stream()
                .filter(move -> move instanceof Move.Join join
                        && plan.joinVia(join.host()).isPresent())
                .forEachOrdered(moves::add);
        List<Move> planned = plan.moves();
        for (Move forced : planned.subList(moves.size(), planned.size())) {
            moves.add(new Move.Join(spareIds.getAsInt(), ((Move.Join) forced).host()));
        }
        return moves;
    }

    static int highestId(Stream<Move> moves) {
        return moves.mapToInt(Move::node).max().orElse(0);
    }
}
