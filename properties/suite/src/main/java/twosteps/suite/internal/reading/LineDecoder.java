package twosteps.suite.internal.reading;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import twosteps.model.internal.Words;

/** Turns bytes into lines in a single pass, so that a pipe serves as well as a file. */
final class LineDecoder implements AutoCloseable {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final char DOS_END_OF_FILE = 0x1a;

    /** An object with a field or a list of them, after any mark and comments. Not a name such as [::1] or {3F2504E0}. */
    private static final Pattern JSON_START = Pattern.compile("(\uFEFF|\u00EF\u00BB\u00BF)?(\\s*+(#|//).*+){0,100}+"
            + "\\s*+(\\[[\\s\\[]*+[{\\]\"]|\\[\\s*+\\[|\\{\\s*+[\"}])");

    /** How far an archive is read on after an error, to see whether the archive is at fault. */
    private static final int MOST_BYTES_AFTER_ERROR = 16 << 20;

    private final InputStream content;
    private final Reader reader;
    private final boolean isPacked;
    private final boolean isJson;
    private final Limits limits;
    private final int bytesPerChar;
    private final char[] buffer = new char[BUFFER];
    private final StringBuilder line = new StringBuilder();
    private int position;
    private int filled;
    private long bytes;
    private boolean afterReturn;
    private boolean inLine;

    /** Every {@link IOException} of this class has a message for the user. */
    LineDecoder(InputStream source, Limits limits) throws IOException {
        this.limits = limits;
        InputStream buffered = new BufferedInputStream(source, BUFFER);
        isPacked = Signature.of(buffered).packing().isPresent();
        content = Unpacked.of(buffered);
        Signature signature = Signature.of(content);
        Optional<String> otherKind = signature.otherKind();
        if (otherKind.isPresent()) {
            throw new IOException("it is " + otherKind.get());
        }
        // Latin-1 keeps the bytes as they are, until their line is decoded.
        Charset charset = signature.wideCharset().orElse(StandardCharsets.ISO_8859_1);
        bytesPerChar = charset.equals(StandardCharsets.ISO_8859_1) ? 1 : 2;
        reader = new InputStreamReader(content, charset.newDecoder());
        isJson = JSON_START.matcher(start(charset)).lookingAt();
    }

    private String start(Charset charset) throws IOException {
        content.mark(BUFFER);
        String start = new String(content.readNBytes(BUFFER), charset);
        content.reset();
        return start;
    }

    boolean isJson() {
        return isJson;
    }

    /** Whether the last text was only a piece of its line. JSON may stand on one line, so it is cut after commas. */
    boolean isInLine() {
        return inLine;
    }

    /** Throws what is wrong with the archive, since a damaged one or a wrong file in it looks like a bad table. */
    void checkArchive() throws IOException {
        if (isPacked) {
            content.readNBytes(MOST_BYTES_AFTER_ERROR);
        }
    }

    static IOException tooLarge(Limits limits) {
        return new IOException(
                "it is larger than the limit of " + Words.bytes((double) limits.bytes()) + "; use a part of it");
    }

    /** The next line without its ending, which may be LF, CRLF or CR; null after the last. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        inLine = false;
        while (position < filled || fill()) {
            char next = buffer[position++];
            boolean endsCrLf = afterReturn && next == '\n';
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                append(next);
                inLine = isJson && next == ',' && line.length() >= BUFFER;
                if (inLine) {
                    return decoded();
                }
            } else if (!endsCrLf) {
                return decoded();
            }
        }
        return line.isEmpty() ? null : decoded();
    }

    private void append(char next) throws IOException {
        if (next == DOS_END_OF_FILE) {
            return;
        }
        if (next < '\t') {
            throw new IOException("it holds binary data, not text; unpack it, or export it as text");
        }
        if (line.length() == limits.lineLength()) {
            throw new IOException(
                    "the line is longer than the limit of " + Words.count(limits.lineLength(), "character"));
        }
        line.append(next);
    }

    private boolean fill() throws IOException {
        try {
            filled = reader.read(buffer);
        } catch (CharacterCodingException malformed) {
            throw new IOException("it starts as UTF-16 or UTF-32 but is cut off or damaged; save it again", malformed);
        }
        position = 0;
        bytes += (long) Math.max(filled, 0) * bytesPerChar;
        if (bytes > limits.bytes()) {
            throw tooLarge(limits);
        }
        return filled > 0;
    }

    private String decoded() {
        String text = line.toString();
        if (bytesPerChar == 1 && !Line.isAscii(text)) {
            text = utf8OrWindows(text.getBytes(StandardCharsets.ISO_8859_1));
        }
        // Files that were joined have a mark at the start of each part. Web pages bring no-break spaces.
        return (text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text).replace('\u00A0', ' ');
    }

    /** Decides byte by byte, so that a stray byte in one cell does not change the name in another. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
        }
        return out.flip().toString();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
