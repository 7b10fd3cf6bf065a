package twosteps.suite.internal.hunting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.Tactic;

/**
 * A generated adversary in a hunt.
 *
 * @param patience for how many rounds after its last move a search watches it
 */
public record Candidate(Program program, int bootstrap, int patience) implements Suspect {
    static final int MOST_MOVES = 4;

    /** As long as any statement about fresh nodes looks back, and a little more. */
    static final int SHORT_PATIENCE = 4;

    /** A move weighs more than all fields of the others can. */
    private static final long WEIGHT_OF_A_MOVE = 1L << 40;

    static Candidate idle(Parameters parameters) {
        return new Candidate(new Program(List.of()), parameters.bootstrap(), parameters.window());
    }

    List<Tactic> tactics() {
        return program.tactics();
    }

    @Override
    public Strategy strategy() {
        return Strategy.of(program);
    }

    @Override
    public List<String> moves() {
        return tactics().stream().map(Tactic::toString).toList();
    }

    @Override
    public OptionalInt horizon() {
        return tactics().stream().anyMatch(move -> move.period() > 0)
                ? OptionalInt.empty()
                : tactics().stream()
                        .mapToInt(move -> bootstrap + move.delay() + patience)
                        .max();
    }

    /** Candidates of one kind compete with each other, so that a new idea is not crowded out by one that has been polished. */
    List<Object> kind() {
        return List.of(
                tactics().size(),
                horizon().isEmpty(),
                tactics().stream().anyMatch(move -> move.finesse().via() > 0),
                tactics().stream()
                        .filter(move -> move.eighths() > 0)
                        .map(move ->
                                List.of(move.finesse().clue(), move.finesse().about() > 0))
                        .reduce((first, last) -> last));
    }

    /** Moves that do nothing are dropped, and so are names that nobody gives or uses. */
    Candidate with(List<Tactic> moves) {
        List<Tactic> acting = moves.stream()
                .filter(move ->
                        move.eighths() > 0 || move.fills() || move.finesse().joiners() > 0)
                .sorted(Comparator.comparingInt(Tactic::delay))
                .limit(MOST_MOVES)
                .toList();
        List<Integer> given = acting.stream()
                .filter(move -> move.finesse().joiners() > 0)
                .map(Gene.NAME::of)
                .filter(name -> name > 0)
                .distinct()
                .toList();
        return new Candidate(
                new Program(acting.stream()
                        .map(move -> {
                            Tactic renamed = move;
                            for (Gene gene : List.of(Gene.ABOUT, Gene.VIA, Gene.NAME)) {
                                renamed = gene.set(renamed, given.indexOf(gene.of(move)) + 1);
                            }
                            return renamed;
                        })
                        .toList()),
                bootstrap,
                patience);
    }

    Candidate changing(int move, Gene gene, int value) {
        return with(IntStream.range(0, tactics().size())
                .mapToObj(each -> each == move
                        ? gene.set(tactics().get(each), value)
                        : tactics().get(each))
                .toList());
    }

    /** This move and all after it, by so many rounds. */
    Candidate shifting(int first, int rounds) {
        return with(IntStream.range(0, tactics().size())
                .mapToObj(each -> Gene.DELAY.set(
                        tactics().get(each), Math.max(0, tactics().get(each).delay() + (each < first ? 0 : rounds))))
                .toList());
    }

    Candidate repeating(int period) {
        return with(
                tactics().stream().map(move -> Gene.PERIOD.set(move, period)).toList());
    }

    Candidate without(int move) {
        return with(IntStream.range(0, tactics().size())
                .filter(each -> each != move)
                .mapToObj(tactics()::get)
                .toList());
    }

    @Override
    public Stream<Candidate> simpler() {
        List<Integer> moves = IntStream.range(0, tactics().size()).boxed().toList();
        Stream<Candidate> sooner = moves.stream().flatMap(move -> {
            int pause = tactics().get(move).delay()
                    - (move == 0 ? 0 : tactics().get(move - 1).delay());
            // Even shifts keep the phase of a round.
            return IntStream.of(pause, pause - 1, pause - 2, pause - 3, pause / 4 * 2, 2)
                    .filter(by -> by > 0 && by <= pause)
                    .mapToObj(by -> shifting(move, -by));
        });
        Stream<Candidate> plainer = moves.stream()
                .flatMap(move -> Arrays.stream(Gene.values())
                        .filter(gene -> gene != Gene.DELAY)
                        .flatMap(gene -> {
                            int value = gene.of(tactics().get(move));
                            return (gene == Gene.CLUE || gene == Gene.PERIOD
                                            ? IntStream.of(0)
                                            : IntStream.of(0, value / 2))
                                    .mapToObj(less -> changing(move, gene, less));
                        }));
        return Stream.of(
                        moves.stream().map(this::without),
                        Stream.of(unadorned(), repeating(0), repeating(0).shifting(0, 1)),
                        sooner,
                        plainer)
                .flatMap(each -> each);
    }

    /** Without the fields that seldom matter, which saves a step for each. */
    private Candidate unadorned() {
        return with(tactics().stream()
                .map(move -> Gene.FIRST.set(Gene.HOSTS.set(Gene.ONLY_ON_FULL_BUDGET.set(move, 0), 0), 0))
                .toList());
    }

    @Override
    public long complexity() {
        return tactics().stream()
                .mapToLong(move -> WEIGHT_OF_A_MOVE
                        + (move.period() > 0 ? WEIGHT_OF_A_MOVE / 8 : 0)
                        + Arrays.stream(Gene.values())
                                .mapToLong(gene -> gene.of(move))
                                .sum())
                .sum();
    }
}
