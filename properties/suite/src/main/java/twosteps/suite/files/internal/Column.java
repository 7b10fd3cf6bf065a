package twosteps.suite.files.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column that a reader looks for, and the titles that people give it.
 *
 * @param titles from the surest group to the vaguest, so that a column {@code id} counts only if none says more
 */
public record Column(String name, List<List<String>> titles) {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Each group of synonyms is a list of words, written as {@link #plain} leaves them. */
    public static Column of(String name, String synonyms, String vagueSynonyms) {
        return new Column(name, List.of(List.of(name), words(synonyms), words(vagueSynonyms)));
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" "));
    }

    /** A title without letter case, spaces and punctuation. */
    public static String plain(String title) {
        return PUNCTUATION.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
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
