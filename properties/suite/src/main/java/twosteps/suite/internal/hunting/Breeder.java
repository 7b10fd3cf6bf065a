package twosteps.suite.internal.hunting;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Tactic;
import twosteps.suite.generators.Generators;

/** Supplies a hunt's candidates: new ones that jqwik generates, and known ones varied with parts of such. */
final class Breeder {
    private static final int DRAWN_AT_ONCE = 2048;

    private final Parameters parameters;
    private final Coins coins;
    private final Deque<Program> generated = new ArrayDeque<>();
    private long tosses;

    Breeder(Parameters parameters, Coins coins) {
        this.parameters = parameters;
        this.coins = coins;
    }

    /** One in four is watched for a whole window, since a removal may tell only when its overlay comes into use. */
    Candidate fresh() {
        if (generated.isEmpty()) {
            generated.addAll(Search.draw(
                    () -> Generators.programs(parameters),
                    DRAWN_AT_ONCE,
                    coins.at(tosses++).bits()));
        }
        return new Candidate(
                generated.remove(),
                parameters.bootstrap(),
                below(4) == 0 ? parameters.window() : Candidate.SHORT_PATIENCE);
    }

    /** One of a list that has the best first. The first eighth is taken half of the time. */
    Candidate variedFrom(List<Candidate> ranked) {
        double rank = coins.at(tosses++).fraction();
        Candidate varied = vary(ranked.get((int) (ranked.size() * rank * rank * rank)));
        return below(3) == 0 ? vary(varied) : varied;
    }

    private Candidate vary(Candidate parent) {
        Candidate donor = fresh();
        if (parent.tactics().isEmpty()) {
            return donor;
        }
        int move = below(parent.tactics().size());
        Tactic given = donor.tactics().get(below(donor.tactics().size()));
        int step = below(2) == 0 ? 1 + below(2) : -1 - below(2);
        return switch (below(10)) {
            case 0, 1 -> parent.shifting(move, step);
            case 2 -> parent.without(move);
            case 3 ->
                parent.with(Stream.concat(
                                Stream.of(Gene.DELAY.set(
                                        given,
                                        Math.max(0, parent.tactics().get(move).delay() + step * (1 + below(2))))),
                                parent.tactics().stream())
                        .toList());
            case 4 ->
                parent.repeating(
                        parent.horizon().isEmpty()
                                ? given.period()
                                : List.of(1, 2, parameters.window() + 1).get(below(3)));
            case 5 ->
                new Candidate(parent.program(), parent.bootstrap(), donor.patience()).changing(move, Gene.EIGHTHS, 8);
            default -> borrowing(parent, move, given);
        };
    }

    private Candidate borrowing(Candidate parent, int move, Tactic donor) {
        List<Gene> different = Arrays.stream(Gene.values())
                .filter(gene -> gene != Gene.NAME
                        && gene.of(donor) != gene.of(parent.tactics().get(move)))
                .toList();
        if (different.isEmpty()) {
            return parent;
        }
        Gene gene = different.get(below(different.size()));
        return parent.changing(move, gene, gene.of(donor));
    }

    private int below(int bound) {
        return coins.at(tosses++).below(bound);
    }
}
