package twosteps.suite.adversaries.internal.external;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.text.StringTokenizer;
import org.apache.commons.text.matcher.StringMatcherFactory;
import twosteps.model.BadInputException;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.reading.TextFile;

/**
 * What it takes to start a user's program, here or on a cluster.
 *
 * @param words the command, or for a Python script its absolute path alone
 * @param script the source of a Python script, so that an edit cannot change a campaign under way
 * @param files a digest of the files that a command names, which tells an edited program from its old self
 * @param directory where it starts, on a machine that has that folder
 */
public record ExternalProgram(
        String name, List<String> words, Optional<String> script, String files, String directory, Duration limit) {
    private static final String PYTHON = "TWOSTEPS_PYTHON";

    /** It is one line, which every system can pass on. The current folder's modules must not replace Python's own. */
    private static final String PYTHON_START =
            "import sys; sys.path = [each for each in sys.path if each]; import json; job = json.loads(sys.stdin.buffer.readline()); exec(job['start'])";

    public static ExternalProgram python(Path file, Duration limit) {
        return new ExternalProgram(
                String.valueOf(file.getFileName()),
                List.of(file.toAbsolutePath().toString()),
                Optional.of(TextFile.readAll(file, Limits.SOURCE)),
                "",
                here(),
                limit);
    }

    /** Spaces separate the words, except within quotes or in the name of an existing file. Nothing is expanded. */
    public static ExternalProgram command(String line, Duration limit) {
        List<String> words = new ArrayList<>(
                new File(line).isFile()
                        ? List.of(line)
                        : new StringTokenizer(line)
                                .setQuoteMatcher(StringMatcherFactory.INSTANCE.quoteMatcher())
                                .getTokenList());
        if (words.isEmpty()) {
            throw new BadInputException(
                    "--adversary-command needs a program, as in --adversary-command 'node attack.js'");
        }
        return new ExternalProgram(
                line,
                words,
                Optional.empty(),
                Json.digest(
                        words.stream().map(ExternalProgram::checksum).toList().toString()),
                here(),
                limit);
    }

    private static String here() {
        return Path.of("").toAbsolutePath().toString();
    }

    private static long checksum(String word) {
        if (!new File(word).isFile()) {
            return 0;
        }
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(Path.of(word)), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        } catch (IOException onlyExecutable) {
            return 0;
        }
    }

    /** Its runs share the processes that can forget a run. */
    public Strategy strategy() {
        Queue<Child> idle = new ConcurrentLinkedQueue<>();
        return Strategy.of(name, () -> new ExternalAdversary(this, idle));
    }

    Child start() {
        ProcessBuilder builder = new ProcessBuilder(
                script.isEmpty()
                        ? words
                        : List.of(System.getenv().getOrDefault(PYTHON, "python3"), "-c", PYTHON_START));
        // Otherwise the order of a set of strings would differ from one process to the next.
        builder.environment().put("PYTHONHASHSEED", "0");
        if (script.isPresent()) {
            builder.environment().put("PYTHONIOENCODING", "utf-8");
        }
        try {
            return new Child(builder.directory(new File(directory).isDirectory() ? new File(directory) : null)
                    .start());
        } catch (IOException refused) {
            throw new BadInputException(
                    "cannot start " + builder.command().get(0) + ": "
                            + String.valueOf(refused.getMessage()).replaceFirst(".*error[=:] ?\\d+,? ", "")
                            + (script.isPresent()
                                    ? "; " + name + " needs Python 3, so install it or name it in " + PYTHON
                                    : "; a program that is not on the PATH needs its folder, as in ./attack"),
                    refused);
        }
    }

    /** What a new process must read before the first message. */
    Optional<ObjectNode> preamble() {
        return script.map(source -> Json.object()
                .put("start", resource("start.py"))
                .put("helper", resource("twosteps.py"))
                .put("file", words.get(0))
                .put("source", source));
    }

    private static String resource(String name) {
        try (InputStream in = ExternalProgram.class.getResourceAsStream("/python/" + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Whatever depends on this machine's folders is under "place". */
    public void writeTo(ObjectNode json) {
        script.ifPresent(source -> json.put("script", source));
        words.forEach(json.put("files", files)
                .put("limit", limit.toNanos())
                .putObject("place")
                .put("directory", directory)
                .putArray("words")::add);
    }

    public static ExternalProgram of(String name, Field json) {
        Field place = json.get("place");
        return new ExternalProgram(
                name,
                place.get("words").items().stream().map(Field::asText).toList(),
                json.has("script") ? Optional.of(json.get("script").asText()) : Optional.empty(),
                json.get("files").asText(),
                place.get("directory").asText(),
                Duration.ofNanos(json.get("limit").asLong()));
    }
}
