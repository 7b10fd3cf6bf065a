package twosteps.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Lines and tables for a person to read. */
final class Text {
    private static final int WIDTH = 110;
    private static final Map<String, String> COLOURS =
            Map.of("proved", "32", "supported", "36", "refuted", "31", "inconclusive", "33");

    private final List<Function<Boolean, String>> lines = new ArrayList<>();

    /** Control characters from a user's file must not steer the terminal. */
    static String harmless(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    Text line(String line) {
        lines.add(colours -> harmless(line));
        return this;
    }

    Text blank() {
        return line("");
    }

    /** A paragraph, wrapped and indented. */
    Text paragraph(String indent, String text) {
        WordUtils.wrap(harmless(text), WIDTH - indent.length(), "\n", false)
                .lines()
                .forEach(line -> line(indent + line));
        return this;
    }

    /** Columns as wide as their widest cells. A cell that is a verdict gets a colour. */
    Text table(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        rows.forEach(row -> lines.add(colours -> IntStream.range(0, row.size())
                .mapToObj(column -> cell(harmless(row.get(column)), widths[column], colours))
                .collect(Collectors.joining("  "))
                .stripTrailing()));
        return this;
    }

    private static String cell(String content, int width, boolean colours) {
        String colour = colours ? COLOURS.get(content.replace("*", "")) : null;
        return (colour == null ? content : "\u001b[" + colour + "m" + content + "\u001b[0m")
                + " ".repeat(width - content.length());
    }

    String render(boolean colours) {
        return lines.stream().map(line -> line.apply(colours) + "\n").collect(Collectors.joining());
    }
}
