package twosteps.suite.internal.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What stands between the cells of a table, in the order in which to try them. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACES(' ');

    private static final Pattern GAP = Pattern.compile(" {2,}");

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** The cells of a single line; none if its quotes do not match, as in a title. */
    public List<String> split(String line) {
        try (CSVParser parser = CSVParser.parse(tidied(line), format())) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException notCells) {
            return List.of();
        }
    }

    CSVFormat format() {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(symbol)
                .setIgnoreSurroundingSpaces(true)
                .setTrim(true)
                .get();
    }

    /** The line as the parser needs it, with one symbol between cells. */
    String tidied(String line) {
        if (this != SPACES) {
            return line;
        }
        String spaced = line.strip().replace('\t', ' ');
        return spaced.contains("  ") ? GAP.matcher(spaced).replaceAll(" ") : spaced;
    }
}
