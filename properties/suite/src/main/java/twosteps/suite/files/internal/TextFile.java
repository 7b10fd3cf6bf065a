package twosteps.suite.files.internal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.suite.internal.Words;

/** The one way into a user's file: its lines, however they were packed and encoded, and errors that name the place. */
public final class TextFile {
    private static final int HEAD_LINES = 1000;
    private static final int MOST_LINES = 100_000_000;
    private static final int LONGEST_QUOTE = 60;

    private final Path path;
    private final LineDecoder decoder;
    private final Queue<Line> ahead = new ArrayDeque<>();
    private final List<Line> head;
    private int decodedLines;

    private TextFile(Path path, LineDecoder decoder, Limits limits) {
        this.path = path;
        this.decoder = decoder;
        long characters = 0;
        Line line;
        while (ahead.size() < HEAD_LINES && characters < limits.lineLength() && (line = decode()) != null) {
            ahead.add(line);
            characters += line.text().length();
        }
        head = ahead.stream().filter(each -> !each.isBlank()).toList();
    }

    /** Opens a file, hands it to a reader and closes it. */
    public static <T> T read(Path path, Limits limits, Function<TextFile, T> reader) {
        try (InputStream source = open(path, limits);
                LineDecoder decoder = new LineDecoder(source, limits)) {
            TextFile file = new TextFile(path, decoder, limits);
            if (file.head.isEmpty() && file.decodedLines < HEAD_LINES) {
                throw file.error("it is empty");
            }
            return reader.apply(file);
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read " + path + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** The whole text, with LF between its lines. */
    public static String readAll(Path path, Limits limits) {
        return read(path, limits, file -> {
            StringBuilder text = new StringBuilder();
            for (Line line = file.next(); line != null; line = file.next()) {
                text.append(line.number() == 1 ? "" : "\n").append(line.text());
            }
            return text.toString();
        });
    }

    private static InputStream open(Path path, Limits limits) throws IOException {
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder; name a file in it");
        }
        if (!Files.isReadable(path)) {
            throw new IOException(Files.exists(path) ? "permission denied" : "there is no such file");
        }
        if (Files.size(path) > limits.bytes()) {
            throw LineDecoder.tooLarge(limits);
        }
        // The stream of Files.newInputStream seeks, which fails on a pipe.
        return new FileInputStream(path.toFile());
    }

    public Path path() {
        return path;
    }

    /** The first lines that are not blank, from which to tell the format. They are still to come from {@link #next}. */
    public List<Line> head() {
        return head;
    }

    /** The next line, or null after the last. */
    public @Nullable Line next() {
        return ahead.isEmpty() ? decode() : ahead.remove();
    }

    private @Nullable Line decode() {
        try {
            String text = decoder.next();
            if (text != null && decodedLines == MOST_LINES) {
                throw error("it is longer than the limit of " + Words.count(MOST_LINES, "line"));
            }
            return text == null ? null : new Line(++decodedLines, text);
        } catch (IOException unreadable) {
            throw new BadInputException(at(path, decodedLines + 1, unreadable.getMessage()), unreadable);
        }
    }

    public BadInputException error(String cause) {
        return new BadInputException(path + ": " + cause);
    }

    public BadInputException error(int line, String cause) {
        return new BadInputException(at(path, line, cause));
    }

    /** The form of every message about a line. */
    public static String at(Path path, int line, @Nullable String cause) {
        return path + ", line " + line + ": " + cause;
    }

    /** A piece of the file, fit to stand in a message of one line. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
