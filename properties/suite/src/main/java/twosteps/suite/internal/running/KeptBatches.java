package twosteps.suite.internal.running;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;

/** The batches that still count after a journal's lines, and the builds that played them. */
final class KeptBatches {
    private final Map<String, List<String>> byJob = new HashMap<>();
    private final Map<String, Field> lastStartByJob = new HashMap<>();
    private final Set<String> builds = new HashSet<>();
    private final Set<String> handedOver = new HashSet<>();

    void take(Field line) {
        if (line.has("campaign")) {
            begin(line.get("build").asText(), line.get("resumed").node().booleanValue());
        } else if (line.has("batch")) {
            put(
                    line.get("job").asText(),
                    line.get("batch").asLong(),
                    line.get("ledgers").node().toString());
        } else if (line.has("startOf")) {
            lastStartByJob.put(line.get("job").asText(), line);
        }
    }

    /** Whoever starts again with other code wants none of the old runs. The same code would only repeat them. */
    private void begin(String build, boolean resumed) {
        if (!resumed && hasOtherBuildThan(build)) {
            byJob.clear();
            lastStartByJob.clear();
            builds.clear();
        }
        builds.add(build);
    }

    /** A batch that was played twice stands twice in the file, and the later one is taken. */
    private void put(String job, long batch, String allTotals) {
        List<String> batches = byJob.computeIfAbsent(job, unknown -> new ArrayList<>());
        if (batch < batches.size()) {
            batches.set((int) batch, allTotals);
        } else if (batch == batches.size()) {
            batches.add(allTotals);
        }
    }

    boolean hasOtherBuildThan(String build) {
        return !Set.of(build).containsAll(builds);
    }

    List<Field> handOver(String job) {
        handedOver.add(job);
        return byJob.getOrDefault(job, List.of()).stream().map(Json::parse).toList();
    }

    Optional<Field> startOf(String job, long batch) {
        return Optional.ofNullable(lastStartByJob.get(job))
                .filter(line -> line.get("startOf").asLong() == batch)
                .map(line -> line.get("ledgers"));
    }

    boolean hasUnused() {
        return !handedOver.containsAll(byJob.keySet());
    }
}
