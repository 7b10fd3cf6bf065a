package twosteps.suite.internal.reading.traces;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What an event means for its node. */
public enum Change {
    JOIN("join joins joined up online on start add added connect connected arrive arrival login"
            + " available alive reachable active"),
    LEAVE("leave leaves left down offline off end stop remove removed disconnect disconnected depart departure logout"
            + " unavailable dead unreachable inactive"),
    IGNORE("");

    private final String words;

    Change(String words) {
        this.words = words;
    }

    /** The codes that need no explaining. Numbers are not among them: 0 is a join in one log and a leave in the next. */
    static Map<String, Change> byUsualWord() {
        Map<String, Change> changes = new HashMap<>();
        for (Change change : List.of(JOIN, LEAVE)) {
            List.of(change.words.split(" ")).forEach(word -> changes.put(word, change));
        }
        return changes;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
