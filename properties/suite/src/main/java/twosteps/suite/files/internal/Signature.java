package twosteps.suite.files.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** What the first bytes of a stream say about it. */
record Signature(String hex) {
    private static final int LENGTH = 8;

    private static final Map<String, String> OTHER_KINDS = Map.of(
            "504b0304", "a zip archive or a spreadsheet; unpack it, or save it as CSV",
            "d0cf11e0", "an Office document; save it as CSV",
            "425a683931", "a bzip2 archive; unpack it first",
            "fd377a585a", "an xz archive; unpack it first",
            "28b52ffd", "a zstd archive; unpack it first",
            "255044462d", "a PDF document",
            "5041523115", "a Parquet file; export it as CSV");

    /** Leaves the stream where it was. */
    static Signature of(InputStream markable) throws IOException {
        markable.mark(LENGTH);
        byte[] first = markable.readNBytes(LENGTH);
        markable.reset();
        return new Signature(HexFormat.of().formatHex(first));
    }

    boolean isGzip() {
        return hex.startsWith("1f8b");
    }

    /** What the file is and what to do about it, if it is of a well-known kind that is not text. */
    Optional<String> otherKind() {
        return OTHER_KINDS.entrySet().stream()
                .filter(kind -> hex.startsWith(kind.getKey()))
                .map(Map.Entry::getValue)
                .findAny();
    }

    /** UTF-16 or UTF-32, known by a byte-order mark or by the zero halves of two of the first characters. */
    Optional<Charset> wideCharset() {
        if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (hex.matches("(fffe|(?!00)..00(....){0,2}(?!00)..00).*")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return hex.matches("(feff|00(?!00)..(....){0,2}00(?!00)..).*")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }
}
