package twosteps.suite.internal.reading;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A column that a reader looks for, and the titles that people give it.
 *
 * @param titles from the surest group to the vaguest, so that a column {@code id} counts only if none says more
 */
public record Column(String name, List<List<String>> titles) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Each group of synonyms is a list of words, written as {@link #plain} leaves them. */
    public static Column of(String name, String... synonyms) {
        return new Column(
                name,
                Stream.concat(Stream.of(name), Stream.of(synonyms))
                        .map(group -> List.of(group.split(" ")))
                        .toList());
    }

    /** A title without letter case, spaces and punctuation. */
    public static String plain(String title) {
        String composed = Normalizer.normalize(title, Normalizer.Form.NFKC);
        return PUNCTUATION.matcher(composed.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** The places of the titles that fit best. More than one means that the header is ambiguous. */
    public List<Integer> placesIn(List<String> header) {
        List<String> plain = header.stream().map(Column::plain).toList();
        return titles.stream()
                .map(group -> IntStream.range(0, plain.size())
                        .filter(place -> group.contains(plain.get(place)))
                        .boxed()
                        .toList())
                .filter(places -> !places.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public boolean isIn(List<String> header) {
        return !placesIn(header).isEmpty();
    }
}
