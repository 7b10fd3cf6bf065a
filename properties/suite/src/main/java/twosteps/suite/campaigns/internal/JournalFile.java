package twosteps.suite.campaigns.internal;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import twosteps.model.BadInputException;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.runs.internal.Journal;

/**
 * A journal in one file that only grows. Each line has a checksum, so a line that a crash or a full disk has torn counts
 * as never written, and its batch is played again.
 */
final class JournalFile implements Journal {
    private static final int FORMAT_VERSION = 1;
    private static final int CHECKSUM_LENGTH = 8;

    private final Path file;
    private final Map<String, List<String>> kept = new HashMap<>();

    JournalFile(Path file) {
        this.file = file;
    }

    /** What the campaign in a file is about, if its first line is whole. */
    Optional<JsonNode> campaign() {
        return read(lines -> lines.filter(line -> line.has("campaign")).findFirst())
                .map(header -> {
                    if (header.get("formatVersion").asLong() > FORMAT_VERSION) {
                        throw new BadInputException(file + " has format version "
                                + header.get("formatVersion").asLong()
                                + ", newer than this program's; update Twosteps");
                    }
                    return header.get("campaign").node();
                });
    }

    boolean isFinished() {
        return read(lines -> lines.anyMatch(line -> line.has("finished")));
    }

    boolean hasOtherBuildThan(String build) {
        return read(lines -> lines.anyMatch(
                line -> line.has("build") && !line.get("build").asText().equals(build)));
    }

    void begin(JsonNode campaign, String build) {
        append(Json.object()
                .put("formatVersion", FORMAT_VERSION)
                .put("build", build)
                .set("campaign", campaign));
    }

    void finish() {
        append(Json.object().put("finished", true));
    }

    /** A batch that was played twice stands twice in the file, and the later one is taken. */
    void load() {
        read(lines -> {
            lines.filter(line -> line.has("batch")).forEachOrdered(line -> {
                List<String> batches = kept.computeIfAbsent(line.get("job").asText(), job -> new ArrayList<>());
                long batch = line.get("batch").asLong();
                String ledgers = line.get("ledgers").node().toString();
                if (batch < batches.size()) {
                    batches.set((int) batch, ledgers);
                } else if (batch == batches.size()) {
                    batches.add(ledgers);
                }
            });
            return kept;
        });
    }

    @Override
    public List<Field> batchesOf(String job) {
        return kept.getOrDefault(job, List.of()).stream().map(Json::parse).toList();
    }

    @Override
    public void record(String job, long batch, JsonNode ledgers) {
        append(Json.object().put("job", job).put("batch", batch).set("ledgers", ledgers));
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
