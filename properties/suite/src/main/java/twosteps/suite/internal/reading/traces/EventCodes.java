package twosteps.suite.internal.reading.traces;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import twosteps.suite.internal.reading.Column;
import twosteps.suite.internal.reading.Row;
import twosteps.suite.internal.reading.TextFile;

/** What the values of one column mean: the usual words, yes and no where its title asks a question, and the user's codes. */
final class EventCodes {
    private static final Pattern ASKS_IF_UP = flag("up|online|available|availability|avail|alive|live|active|reachable"
            + "|dialable|responsive|running|connected|healthy|present");
    private static final Pattern ASKS_IF_DOWN =
            flag("down|offline|unavailable|dead|inactive|unreachable|disconnected|failed|outage");
    private static final Pattern STATE = Pattern.compile("(node|peer|host|machine|link)?(state|status)");
    private static final Set<String> YES = Set.of("1", "true", "t", "yes", "y");
    private static final Set<String> NO = Set.of("0", "false", "f", "no", "n");
    private static final Pattern BIT_AS_A_FRACTION = Pattern.compile("[01]([.,]0*)?([eE][-+]?0+)?");

    private final TextFile file;
    private final String option;
    private final Map<String, Change> changes = Change.byUsualWord();

    /** The option is how {@code --columns} names the column. */
    EventCodes(TextFile file, String title, String option, Hints hints) {
        this.file = file;
        this.option = option;
        if (isFlag(title)) {
            boolean asksIfUp = ASKS_IF_UP.matcher(Column.plain(title)).matches();
            YES.forEach(word -> changes.put(word, asksIfUp ? Change.JOIN : Change.LEAVE));
            NO.forEach(word -> changes.put(word, asksIfUp ? Change.LEAVE : Change.JOIN));
        }
        changes.putAll(hints.events());
    }

    private static Pattern flag(String words) {
        return Pattern.compile("(node|peer|host|machine)?(is|was)?(" + words + ")(flag|state|status)?");
    }

    /** Whether a title asks if the node is up, or if it is down. */
    static boolean isFlag(String title) {
        String plain = Column.plain(title);
        return ASKS_IF_UP.matcher(plain).matches()
                || ASKS_IF_DOWN.matcher(plain).matches();
    }

    static boolean isState(String title) {
        return STATE.matcher(Column.plain(title)).matches();
    }

    /** Empty if the value is neither yes nor no. */
    static Optional<Boolean> yesOrNo(String value) {
        String lower = plain(value);
        return YES.contains(lower) || NO.contains(lower) ? Optional.of(YES.contains(lower)) : Optional.empty();
    }

    Optional<Change> meaning(String code) {
        return Optional.ofNullable(changes.get(code.toLowerCase(Locale.ROOT)))
                .or(() -> Optional.ofNullable(changes.get(plain(code))));
    }

    /** Programs that keep a flag as a fraction write 1.0 or 1.0e+00. */
    private static String plain(String value) {
        return BIT_AS_A_FRACTION.matcher(value).matches() ? value.substring(0, 1) : value.toLowerCase(Locale.ROOT);
    }

    Change read(Row row, int place) {
        return meaning(row.cell(place))
                .orElseThrow(() -> file.error(
                        row.line(),
                        "the event " + TextFile.quote(row.cell(place))
                                + " is unknown; say what each code means, as in --events join=0,leave=1,ignore=2,"
                                + " or pass over the column with --columns ignore=" + option));
    }
}
