package twosteps.suite.internal.hunting;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.suite.internal.running.Totals;

/** The best candidate of each kind that a hunt has met. Runs go to those that are worth a closer look. */
final class Elites {
    /** A newcomer whose first run is promising gets so many before it is compared. */
    private static final int RUNS_OF_A_CHALLENGER = 4;

    private static final int LEADERS = 2;
    private static final int MORE_RUNS_OF_A_LEADER = 8;
    private static final int MOST_RUNS = 512;

    private final Probes<?> probes;
    private final double allowed;
    private final Map<List<Object>, Entry> byKind = new LinkedHashMap<>();
    private final Comparator<Entry> byRoom =
            Comparator.comparingDouble(entry -> entry.totals().meanRoom());
    private final Comparator<Entry> byFailures =
            Comparator.comparingDouble((Entry entry) -> -excess(entry)).thenComparing(byRoom);

    record Entry(Candidate candidate, Totals totals) {
        long runs() {
            return totals.tally().runs();
        }
    }

    /** The claim lets this share of runs fail. */
    Elites(Probes<?> probes, double allowed) {
        this.probes = probes;
        this.allowed = allowed;
    }

    /** Two more runs are counted as passed, so that one lucky failure does not outweigh many. */
    private double excess(Entry entry) {
        return Math.max(0, entry.totals().tally().failures() / (entry.runs() + 2.0) - allowed);
    }

    void challengeWith(List<Candidate> newcomers) {
        List<Entry> entries = newcomers.stream()
                .map(candidate -> new Entry(candidate, new Totals()))
                .toList();
        playMore(entries, 1);
        List<Entry> promising = entries.stream().filter(this::wouldLead).toList();
        playMore(promising, RUNS_OF_A_CHALLENGER - 1);
        for (Entry entry : promising) {
            if (wouldLead(entry)) {
                byKind.put(entry.candidate().kind(), entry);
            }
        }
        playMore(
                Stream.of(byFailures, byRoom)
                        .flatMap(order -> byKind.values().stream()
                                .sorted(order)
                                .filter(entry -> entry.runs() < MOST_RUNS)
                                .limit(LEADERS))
                        .distinct()
                        .toList(),
                MORE_RUNS_OF_A_LEADER);
    }

    private boolean wouldLead(Entry entry) {
        Entry leader = byKind.get(entry.candidate().kind());
        return leader == null || byFailures.compare(entry, leader) < 0;
    }

    private void playMore(List<Entry> entries, int runs) {
        List<Totals> more = probes.play(entries.stream()
                .map(entry -> new Probes.Request(entry.candidate(), entry.runs(), runs))
                .toList());
        IntStream.range(0, entries.size())
                .forEach(each -> entries.get(each).totals().add(more.get(each)));
    }

    /** Those that fail most often first, and then those that come closest. */
    List<Entry> ranked() {
        return byKind.values().stream().sorted(byFailures).toList();
    }

    /** Among those with enough runs for the margin to mean something. */
    Optional<Entry> closest() {
        long enough = Math.min(
                MORE_RUNS_OF_A_LEADER * 4L,
                byKind.values().stream().mapToLong(Entry::runs).max().orElse(0));
        return byKind.values().stream()
                .filter(entry ->
                        entry.runs() >= enough && entry.totals().margin().isPresent())
                .min(byRoom);
    }
}
