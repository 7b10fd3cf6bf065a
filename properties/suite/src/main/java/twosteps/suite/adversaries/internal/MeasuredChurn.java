package twosteps.suite.adversaries.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import twosteps.model.chance.internal.Draws;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.ChurnRules;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Roster;

/** Given nodes leave and join in each round after the bootstrap. Only the hosts are drawn, among the lawful ones. */
public final class MeasuredChurn implements Adversary {

    private final int rounds;
    private final IntFunction<int[]> leaving;
    private final IntFunction<int[]> joining;

    public MeasuredChurn(int rounds, IntFunction<int[]> leaving, IntFunction<int[]> joining) {
        this.rounds = rounds;
        this.leaving = leaving;
        this.joining = joining;
    }

    public int rounds() {
        return rounds;
    }

    public int[] leaving(int round) {
        return leaving.apply(round);
    }

    public int[] joining(int round) {
        return joining.apply(round);
    }

    @Override
    public List<Move> moves(Observation now) {
        int round = now.round() - now.parameters().bootstrap();
        if (round <= 0 || round >= rounds) {
            return List.of();
        }
        IntSet leavers = new IntOpenHashSet(leaving(round));
        List<Move> moves = new ArrayList<>();
        leavers.intStream().sorted().forEach(node -> moves.add(new Move.Leave(node)));
        int[] arrivals = joining(round);
        if (arrivals.length > 0) {
            Roster roster = now.roster();
            IntList lawful = IntArrayList.toList(IntStream.range(0, roster.size())
                    .map(roster::node)
                    .filter(node -> roster.age(node, now.round()) >= ChurnRules.HOST_AGE && !leavers.contains(node)));
            int[] hosts = Draws.distinct(lawful, arrivals.length, now.coins());
            for (int i = 0; i < arrivals.length; i++) {
                moves.add(new Move.Join(arrivals[i], hosts[i % hosts.length]));
            }
        }
        return moves;
    }
}
