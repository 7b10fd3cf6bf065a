package twosteps.suite.internal.reading;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a table starts and how its cells are separated.
 *
 * @param headerLine 0 if there is no header
 * @param titles the header's cells
 */
public record Layout(Separator separator, int headerLine, List<String> titles) {
    /** Keeps the search quick in a file of long lines that has no header. */
    private static final int LONGEST_HEADER = 1 << 16;

    /** The first header that a reader accepts, below any title. One in a comment counts if there is no other. */
    public static Optional<Layout> find(TextFile file, Predicate<List<String>> accepts) {
        List<Line> head = file.head().stream()
                .filter(line -> line.text().length() <= LONGEST_HEADER)
                .toList();
        List<Line> content = head.stream().filter(Line::hasContent).toList();
        List<Line> comments = head.stream().filter(Line::isComment).toList();
        Predicate<Layout> isAccepted = layout -> accepts.test(layout.titles);
        // A title such as "Node start and end times" reads like a header with spaces, so those come last.
        return headers(content, isAccepted)
                .filter(layout -> layout.separator != Separator.SPACES)
                .findFirst()
                .or(() -> headers(content, isAccepted).reduce(Layout::laterIfDifferent))
                .or(() -> headers(comments, isAccepted.and(layout -> layout.splitsFirstRow(file)))
                        .reduce(Layout::laterIfDifferent));
    }

    private static Stream<Layout> headers(List<Line> lines, Predicate<Layout> fits) {
        return lines.stream().flatMap(line -> {
            String text = line.text().replaceFirst("^\\s*#+\\s*(?=\\p{L}|\")", "");
            return Stream.of(Separator.values())
                    .map(separator -> new Layout(separator, line.number(), separator.split(text)))
                    .filter(fits)
                    .limit(1);
        });
    }

    private Layout laterIfDifferent(Layout later) {
        return titles.equals(later.titles) ? this : later;
    }

    private boolean splitsFirstRow(TextFile file) {
        return sample(file).limit(1).allMatch(cells -> cells.size() != 1);
    }

    /** For a table without a header: the separator that first splits its first row into enough cells. */
    public static Optional<Layout> withoutHeader(TextFile file, int leastCells) {
        return file.head().stream()
                .filter(Line::hasContent)
                .findFirst()
                .flatMap(first -> Stream.of(Separator.values())
                        .filter(separator -> separator.split(first.text()).size() >= leastCells)
                        .findFirst()
                        .map(separator -> new Layout(separator, 0, List.of())));
    }

    /** The first rows below the header, split into cells. */
    public Stream<List<String>> sample(TextFile file) {
        return file.head().stream()
                .filter(line -> line.number() > headerLine && line.hasContent())
                .map(line -> separator.split(line.text()));
    }

    /** The place of a column, or −1. The fix is what the user is told to do if two titles fit equally well. */
    public int place(TextFile file, Column column, List<String> header, String fix) {
        List<Integer> places = column.placesIn(header);
        if (places.size() > 1) {
            throw file.error(
                    headerLine,
                    "both " + TextFile.quote(titles.get(places.get(0))) + " and "
                            + TextFile.quote(titles.get(places.get(1))) + " could be the column '" + column.name()
                            + "'; " + fix);
        }
        return places.isEmpty() ? -1 : places.get(0);
    }
}
