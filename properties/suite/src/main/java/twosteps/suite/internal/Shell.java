package twosteps.suite.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Commands that can be pasted into a POSIX shell, whatever their words hold. */
public final class Shell {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");

    private Shell() {}

    public static String line(List<String> words) {
        return words.stream().map(Shell::quoted).collect(Collectors.joining(" "));
    }

    private static String quoted(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
