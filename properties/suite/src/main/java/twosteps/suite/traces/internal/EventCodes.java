package twosteps.suite.traces.internal;

import java.util.Locale;
import java.util.Map;
import twosteps.suite.files.internal.Row;
import twosteps.suite.files.internal.TextFile;

/** The usual words for joining and leaving, and the user's codes on top of them. */
final class EventCodes {
    private final Map<String, Change> changes = Change.byUsualWord();

    EventCodes(Hints hints) {
        changes.putAll(hints.events());
    }

    boolean means(String code, Change change) {
        return changes.get(code.toLowerCase(Locale.ROOT)) == change;
    }

    Change read(TextFile file, Row row, int place) {
        Change change = changes.get(row.cell(place).toLowerCase(Locale.ROOT));
        if (change == null) {
            throw file.error(
                    row.line(),
                    "the event " + TextFile.quote(row.cell(place))
                            + " is unknown; say what each code means, as in --events join=0,leave=1,ignore=2");
        }
        return change;
    }
}
