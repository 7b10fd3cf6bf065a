package twosteps.suite.internal.reading;

import java.io.Reader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lines as one text again, with LF between them and nothing between the pieces of one. */
final class JoinedLines extends Reader {
    private final Supplier<@Nullable Line> lines;
    private String text = "";
    private int position;
    private int number = 1;

    JoinedLines(Supplier<@Nullable Line> lines) {
        this.lines = lines;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
        while (position == text.length()) {
            Line line = lines.get();
            if (line == null) {
                return -1;
            }
            text = line.number() == number ? line.text() : "\n" + line.text();
            number = line.number();
            position = 0;
        }
        int count = Math.min(length, text.length() - position);
        text.getChars(position, position + count, buffer, offset);
        position += count;
        return count;
    }

    String all() {
        StringBuilder all = new StringBuilder();
        char[] buffer = new char[1 << 13];
        for (int count = read(buffer, 0, buffer.length); count >= 0; count = read(buffer, 0, buffer.length)) {
            all.append(buffer, 0, count);
        }
        return all.toString();
    }

    @Override
    public void close() {
        // The file is closed where it was opened.
    }
}
