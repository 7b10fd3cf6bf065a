package twosteps.suite.files.internal;

/** A line of a file, numbered from 1. */
public record Line(int number, String text) {
    public boolean isComment() {
        return text.stripLeading().startsWith("#");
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

    public boolean hasContent() {
        return !isBlank() && !isComment();
    }
}
