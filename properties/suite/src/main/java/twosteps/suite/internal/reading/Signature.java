package twosteps.suite.internal.reading;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the first bytes of a stream say about it. */
record Signature(String hex, boolean isTar) {
    private static final int LENGTH = 8;
    private static final int TAR_MARK_OFFSET = 257;
    private static final Pattern TAR_MARK = Pattern.compile("ustar( {2})?\0");

    private static final Map<String, String> PACKINGS =
            Map.of("1f8b", "gzip", "425a683[1-9](314159|177245)", "bzip2", "fd377a585a", "xz", "504b0(304|506)", "zip");

    private static final Map<String, String> OTHER_KINDS = Map.of(
            "d0cf11e0", "an Office document; save it as CSV",
            "377abcaf271c", "a 7z archive; unpack it first",
            "53514c6974652066", "an SQLite database; export the table as CSV",
            "28b52ffd", "a zstd archive; unpack it first",
            "255044462d", "a PDF document",
            "5041523115", "a Parquet file; export it as CSV");

    /** Leaves the stream where it was. */
    static Signature of(InputStream markable) throws IOException {
        markable.mark(TAR_MARK_OFFSET + LENGTH);
        byte[] first = markable.readNBytes(TAR_MARK_OFFSET + LENGTH);
        markable.reset();
        String text = new String(first, StandardCharsets.ISO_8859_1);
        return new Signature(
                HexFormat.of().formatHex(first, 0, Math.min(LENGTH, first.length)),
                TAR_MARK.matcher(text.substring(Math.min(TAR_MARK_OFFSET, text.length())))
                        .lookingAt());
    }

    /** The name of the archive format, if it is one that can be unpacked. */
    Optional<String> packing() {
        return among(PACKINGS).or(() -> isTar ? Optional.of("tar") : Optional.empty());
    }

    /** What the file is and what to do about it, if it is of a well-known kind that is not text. */
    Optional<String> otherKind() {
        return among(OTHER_KINDS);
    }

    private Optional<String> among(Map<String, String> kinds) {
        return kinds.entrySet().stream()
                .filter(kind -> hex.matches(kind.getKey() + ".*"))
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
