package twosteps.suite.internal.hunting;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.internal.Dismissible;

/**
 * A user's adversary that still sees every round, but of which only some moves are made.
 *
 * @param rounds those in which it may move, in ascending order
 */
record Cut(Strategy whole, List<Integer> rounds, Share removals, Share joins, boolean isWhole) implements Suspect {
    private static final int PARTS = 16;

    /** Some sixteenths of a round's moves of one kind, in the adversary's own order. */
    record Share(int from, int to) {
        static final Share ALL = new Share(0, PARTS);

        List<Move> of(List<Move> moves, Class<? extends Move> kind) {
            List<Move> all = moves.stream().filter(kind::isInstance).toList();
            return from == to
                    ? List.of()
                    : all.subList(
                            Math.toIntExact((long) all.size() * from / PARTS),
                            Math.toIntExact(((long) all.size() * to + PARTS - 1) / PARTS));
        }

        Stream<Share> smaller() {
            int size = to - from;
            return IntStream.iterate(size, by -> by > 0, by -> by / 2)
                    .boxed()
                    .flatMap(by -> Stream.of(
                            new Share(from, to - by), by == size ? new Share(from, from) : new Share(from + by, to)));
        }

        @Override
        public String toString() {
            return from == to
                    ? "none"
                    : equals(ALL)
                            ? "all"
                            : from == 0
                                    ? "the first " + to + "/16"
                                    : to == PARTS
                                            ? "the last " + (to - from) + "/16"
                                            : "the part from " + from + "/16 to " + to + "/16";
        }
    }

    static Cut none(Strategy whole, Parameters parameters) {
        return new Cut(
                whole,
                IntStream.range(parameters.bootstrap(), parameters.rounds())
                        .boxed()
                        .toList(),
                Share.ALL,
                Share.ALL,
                true);
    }

    @Override
    public Strategy strategy() {
        return isWhole ? whole : Strategy.of(String.join("; ", moves()), Censored::new);
    }

    @Override
    public List<String> moves() {
        if (isWhole) {
            return List.of("all that " + whole + " does");
        }
        return rounds.isEmpty()
                ? List.of()
                : List.of("of what " + whole + " does in " + (rounds.size() == 1 ? "round " : "rounds ") + inRanges()
                        + ", " + removals + " of its removals and " + joins
                        + " of its joins, with the joins that the rules force");
    }

    private String inRanges() {
        List<String> ranges = new ArrayList<>();
        for (int first = 0, last = 0; last < rounds.size(); last++) {
            if (last + 1 == rounds.size() || rounds.get(last + 1) > rounds.get(last) + 1) {
                ranges.add(rounds.get(first) + (first == last ? "" : " to " + rounds.get(last)));
                first = last + 1;
            }
        }
        return String.join(", ", ranges);
    }

    @Override
    public Stream<Cut> simpler() {
        Stream<Cut> fewerRounds = IntStream.iterate(rounds.size(), size -> size > 0, size -> size / 2)
                .boxed()
                .flatMap(size -> IntStream.iterate(rounds.size(), end -> end > 0, end -> end - size)
                        .mapToObj(end -> Stream.concat(
                                        rounds.subList(0, Math.max(0, end - size)).stream(),
                                        rounds.subList(end, rounds.size()).stream())
                                .toList()))
                .map(kept -> new Cut(whole, kept, removals, joins, false));
        return Stream.of(
                        Stream.of(new Cut(whole, rounds, removals, new Share(0, 0), false)),
                        fewerRounds,
                        removals.smaller().map(share -> new Cut(whole, rounds, share, joins, false)),
                        joins.smaller().map(share -> new Cut(whole, rounds, removals, share, false)))
                .flatMap(each -> each);
    }

    @Override
    public long complexity() {
        return rounds.size() + (long) (removals.to() - removals.from()) + (joins.to() - joins.from());
    }

    /** Whether it overruns depends on the machine, and its thread may never end, so no such run may count or be repeated. */
    static final class OverranException extends BadInputException {
        private static final long serialVersionUID = 1L;

        OverranException(RuntimeException cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }

    private final class Censored implements Dismissible {
        private final Adversary adversary = whole.newAdversary();
        private int highestId = adversary instanceof Schedule fixed
                ? Lawful.highestId(fixed.byRound().values().stream().flatMap(List::stream))
                : 0;
        private final IntSet joined = new IntOpenHashSet();
        private boolean isConfused;

        @Override
        public List<Move> moves(Observation now) {
            List<Move> all = ask(now);
            highestId = Math.max(
                    Math.max(highestId, Lawful.highestId(all.stream())),
                    now.roster().node(now.roster().size() - 1));
            if (Collections.binarySearch(rounds, now.round()) < 0) {
                return List.of();
            }
            List<Move> wanted = Stream.concat(
                            removals.of(all, Move.Leave.class).stream(), joins.of(all, Move.Join.class).stream())
                    .filter(move -> move instanceof Move.Leave || !joined.contains(move.node()))
                    .toList();
            List<Move> moves = Lawful.of(wanted, now.plan(), () -> ++highestId);
            moves.stream().filter(Move.Join.class::isInstance).forEach(join -> joined.add(join.node()));
            return moves;
        }

        @Override
        public void dismiss() {
            Dismissible.dismiss(adversary);
        }

        @Override
        public String lastWords() {
            return Dismissible.lastWords(adversary);
        }

        /** An adversary that counts on its dropped moves may stumble. From then on it does nothing. */
        private List<Move> ask(Observation now) {
            try {
                return isConfused || rounds.isEmpty() || now.round() > rounds.get(rounds.size() - 1)
                        ? List.of()
                        : adversary.moves(now);
            } catch (CancellationException stopped) {
                throw stopped;
            } catch (RuntimeException stumbled) {
                if (stumbled.getCause() instanceof TimeoutException) {
                    throw new OverranException(stumbled);
                }
                isConfused = true;
                return List.of();
            }
        }
    }
}
