package twosteps.suite.internal.reading;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.model.internal.Words;

/** The one way into a user's file: its lines, however they were packed and encoded, and errors that name the place. */
public final class TextFile {
    private static final int HEAD_LINES = 1000;
    private static final int MOST_LINES = 100_000_000;
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_ASSUMPTIONS = 20;

    private final Path path;
    private final LineDecoder decoder;
    private final Queue<Line> ahead = new ArrayDeque<>();
    private final List<Line> head;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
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
            try {
                TextFile file = new TextFile(path, decoder, limits);
                if (file.head.isEmpty() && file.decodedLines < HEAD_LINES) {
                    throw file.error("it is empty");
                }
                return reader.apply(file);
            } catch (BadInputException refused) {
                decoder.checkArchive();
                throw refused;
            }
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read " + path + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** The whole text, with LF between its lines. */
    public static String readAll(Path path, Limits limits) {
        return read(path, limits, file -> new JoinedLines(file::next).all());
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

    public boolean isJson() {
        return decoder.isJson();
    }

    /** The head as it stands in the file, as long as nothing has been read. */
    String headText() {
        return new JoinedLines(new ArrayDeque<>(ahead)::poll).all();
    }

    Reader rest() {
        return new JoinedLines(this::next);
    }

    /** The next line, or null after the last. A long line of JSON comes in pieces with one number. */
    public @Nullable Line next() {
        return ahead.isEmpty() ? decode() : ahead.remove();
    }

    private @Nullable Line decode() {
        int number = decoder.isInLine() ? decodedLines : decodedLines + 1;
        try {
            String text = decoder.next();
            if (text == null) {
                return null;
            }
            if (number > MOST_LINES) {
                throw error("it is longer than the limit of " + Words.count(MOST_LINES, "line"));
            }
            decodedLines = number;
            return new Line(number, text);
        } catch (IOException unreadable) {
            throw new BadInputException(at(path, number, unreadable.getMessage()), unreadable);
        }
    }

    /** Tells the user of something that was mended, or that deserves a look. */
    public void note(String note) {
        notes.add(note);
    }

    /** Tells the user how something was understood that the file does not spell out. */
    public void assume(String assumption) {
        if (assumptions.size() < MOST_ASSUMPTIONS) {
            assumptions.add(assumption);
        }
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> assumptions() {
        return List.copyOf(assumptions);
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
