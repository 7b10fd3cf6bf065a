package twosteps.cli.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/** Lines, commands and tables for a person to read, in a terminal or in the report. */
public final class Text {
    private static final int WIDTH = 110;
    private static final Map<String, String> COLOURS =
            Map.of("proved", "32", "supported", "36", "refuted", "31", "inconclusive", "33");

    public enum Kind {
        LINE,
        COMMAND,
        TABLE,
        HEADED_TABLE
    }

    public record Block(Kind kind, List<List<String>> rows) {}

    private final List<Block> blocks = new ArrayList<>();

    /** Control characters from a user's file must not steer the terminal. */
    public static String harmless(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    public Text line(String line) {
        return add(Kind.LINE, List.of(List.of(line)));
    }

    public Text blank() {
        return line("");
    }

    public Text command(String command) {
        return add(Kind.COMMAND, List.of(List.of("  " + command)));
    }

    /** A paragraph, wrapped and indented. */
    public Text paragraph(String indent, String text) {
        return add(
                Kind.LINE,
                WordUtils.wrap(harmless(text), WIDTH - indent.length(), "\n", false)
                        .lines()
                        .map(line -> List.of(indent + line))
                        .toList());
    }

    /** Rows that each start with their label. */
    public Text table(List<List<String>> rows) {
        return add(Kind.TABLE, rows);
    }

    /** Rows below a row of titles. */
    public Text headedTable(List<List<String>> rows) {
        return add(Kind.HEADED_TABLE, rows);
    }

    private Text add(Kind kind, List<List<String>> rows) {
        blocks.add(new Block(
                kind,
                rows.stream()
                        .map(row -> row.stream().map(Text::harmless).toList())
                        .toList()));
        return this;
    }

    public List<Block> blocks() {
        return List.copyOf(blocks);
    }

    /** Columns are as wide as their widest cells. A cell that is a verdict gets a colour. */
    public String render(boolean colours) {
        StringBuilder out = new StringBuilder();
        for (Block block : blocks) {
            int[] widths =
                    new int[block.rows().stream().mapToInt(List::size).max().orElse(0)];
            block.rows()
                    .forEach(row -> Arrays.setAll(
                            widths,
                            column -> Math.max(widths[column], row.get(column).length())));
            block.rows()
                    .forEach(row -> out.append(IntStream.range(0, row.size())
                                    .mapToObj(column -> cell(row.get(column), widths[column], colours))
                                    .collect(Collectors.joining("  "))
                                    .stripTrailing())
                            .append('\n'));
        }
        return out.toString();
    }

    private static String cell(String content, int width, boolean colours) {
        String colour = colours ? COLOURS.get(content.replace("*", "")) : null;
        return (colour == null ? content : "\u001b[" + colour + "m" + content + "\u001b[0m")
                + " ".repeat(width - content.length());
    }
}
