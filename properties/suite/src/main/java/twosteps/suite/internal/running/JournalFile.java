package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import twosteps.model.BadInputException;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;

/**
 * A journal in one file that only grows. Each line has a checksum, so a line that a crash or a full disk has torn counts
 * as never written, and its batch is played again.
 */
final class JournalFile implements Journal {
    private static final int FORMAT_VERSION = 1;
    private static final int CHECKSUM_LENGTH = 8;

    private final Path file;
    private final KeptBatches kept = new KeptBatches();

    JournalFile(Path file) {
        this.file = file;
    }

    /** What the campaign in a file is about, if a header is whole. */
    Optional<JsonNode> campaign() {
        return read(lines -> lines.filter(line -> line.has("campaign")).findFirst())
                .map(header -> header.get("campaign").node());
    }

    /** A later version may have continued a journal that this one began, so every header counts. */
    boolean isOfNewerFormat() {
        return read(lines -> lines.anyMatch(
                line -> line.has("formatVersion") && line.get("formatVersion").asLong() > FORMAT_VERSION));
    }

    void requireKnownFormat() {
        if (isOfNewerFormat()) {
            throw new BadInputException(file + " has a newer format version than this program's; update Twosteps");
        }
    }

    boolean isFinished() {
        return read(lines -> lines.reduce((earlier, later) -> later))
                .filter(last -> last.has("finished"))
                .isPresent();
    }

    void begin(JsonNode campaign, String build, boolean resumed) {
        append(Json.object()
                .put("formatVersion", FORMAT_VERSION)
                .put("build", build)
                .put("resumed", resumed)
                .set("campaign", campaign));
    }

    boolean hasUnusedBatches() {
        return kept.hasUnused();
    }

    void finish() {
        append(Json.object().put("finished", true));
    }

    KeptBatches load() {
        return read(lines -> {
            lines.forEachOrdered(kept::take);
            return kept;
        });
    }

    @Override
    public List<Field> batchesOf(String job) {
        return kept.handOver(job);
    }

    @Override
    public void record(String job, long batch, JsonNode allTotals) {
        append(Json.object().put("job", job).put("batch", batch).set("ledgers", allTotals));
    }

    @Override
    public Optional<Field> startOf(String job, long batch) {
        return kept.startOf(job, batch);
    }

    /** A reader that knows only whole batches skips such a line, and plays the batch again. */
    @Override
    public void recordStart(String job, long batch, JsonNode allTotals) {
        append(Json.object().put("job", job).put("startOf", batch).set("ledgers", allTotals));
    }

    /** The line break comes first, so that a torn line cannot swallow the next. */
    private void append(JsonNode entry) {
        ByteBuffer line = StandardCharsets.UTF_8.encode("\n" + checksum(entry.toString()) + " " + entry);
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            while (line.hasRemaining()) {
                channel.write(line);
            }
            channel.force(false);
        } catch (IOException refused) {
            throw new BadInputException(
                    "cannot write " + file + ": " + refused.getMessage()
                            + ". The batches so far are kept; continue with --resume",
                    refused);
        }
    }

    private <T> T read(Function<Stream<Field>, T> reader) {
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8))) {
            return reader.apply(in.lines()
                    .filter(JournalFile::isWhole)
                    .map(line -> Json.parse(line.substring(CHECKSUM_LENGTH + 1))));
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read " + file, unreadable);
        }
    }

    private static boolean isWhole(String line) {
        return line.length() > CHECKSUM_LENGTH + 1 && line.startsWith(checksum(line.substring(CHECKSUM_LENGTH + 1)));
    }

    private static String checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return String.format(Locale.ROOT, "%08x", crc.getValue());
    }
}
