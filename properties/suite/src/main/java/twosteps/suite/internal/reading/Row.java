package twosteps.suite.internal.reading;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** A row of a table, with the line on which it starts. */
public record Row(int line, List<String> cells) {
    /** The cell of a JSON field that holds an object or a list. */
    public static final String NESTED = "{...}";

    /** What R, pandas and databases write for an empty cell. */
    private static final Set<String> NO_VALUE = Set.of("", "-", "na", "n/a", "nan", "nat", "null", "none", "\\n");

    /** Whether a cell could be a number or a date, and so is no title. */
    public static boolean looksNumeric(String cell) {
        return cell.matches("[-+]?\\d[-+\\d.,:/ TZeE]*+");
    }

    /** Empty for a column that the table lacks, or that the row leaves off at its end. */
    public String cell(int place) {
        return place >= 0 && place < cells.size() ? cells.get(place) : "";
    }

    public boolean lacks(int place) {
        String cell = cell(place);
        return cell.length() <= 4 && NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
    }
}
