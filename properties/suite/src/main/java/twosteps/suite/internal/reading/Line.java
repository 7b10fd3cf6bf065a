package twosteps.suite.internal.reading;

import java.util.regex.Pattern;

/** A line of a file, numbered from 1. */
public record Line(int number, String text) {
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\\s*#(N/A|NAME\\?|[A-Z/0]{3,6}!)");

    /** A row that starts with a cell such as #REF! is damaged, and must not vanish as a comment. */
    public boolean isComment() {
        return text.stripLeading().startsWith("#")
                && !SPREADSHEET_ERROR.matcher(text).lookingAt();
    }

    /** A spreadsheet saves an empty row as a row of separators. */
    public boolean isBlank() {
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (!Character.isWhitespace(next) && ",;|\"".indexOf(next) < 0) {
                return false;
            }
        }
        return true;
    }

    public static boolean isAscii(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > 0x7f) {
                return false;
            }
        }
        return true;
    }

    public boolean hasContent() {
        return !isBlank() && !isComment();
    }
}
