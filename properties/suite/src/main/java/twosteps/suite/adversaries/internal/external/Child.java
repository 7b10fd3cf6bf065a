package twosteps.suite.adversaries.internal.external;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** A process that we have started, and the lines that go to and from it. */
public final class Child {
    /** Room for every move of a round at the paper's constants. */
    private static final int LONGEST_LINE = 64 << 20;

    private static final Set<Child> LIVING = ConcurrentHashMap.newKeySet();
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(1);

    private final Process process;
    private final Lines output;
    private final StandardError errors;

    Child(Process process) {
        this.process = process;
        LIVING.add(this);
        output = new Lines(process.getInputStream(), LONGEST_LINE);
        errors = new StandardError(process.getErrorStream());
    }

    /** For a command's end: kills those that are idle, and those whose runs were given up. */
    public static void killAll() {
        LIVING.forEach(Child::kill);
    }

    StandardError errors() {
        return errors;
    }

    boolean isAlive() {
        return process.isAlive();
    }

    void send(JsonNode message) {
        try {
            process.getOutputStream().write((message + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException gone) {
            // What it wrote before it went, which is read next, says more.
        }
    }

    /** The next line that is not blank, or none once it has closed its output. */
    Optional<String> receive() {
        Optional<String> line = output.next();
        while (line.isPresent() && line.orElseThrow().isBlank()) {
            line = output.next();
        }
        return line;
    }

    /** Closes its input, and gives it a moment to exit by itself. Empty if it had to be killed. */
    OptionalInt end() {
        List<ProcessHandle> descendants = process.descendants().toList();
        closeInput();
        OptionalInt exitCode = hasExited() ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
        descendants.forEach(ProcessHandle::destroyForcibly);
        kill();
        return exitCode;
    }

    /** Through its handle, since the process itself would also discard what is unread of its standard error. */
    void kill() {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
        if (LIVING.remove(this) && hasExited()) {
            closeInput();
            errors.awaitItsEnd(TIME_TO_EXIT);
        }
    }

    private void closeInput() {
        try {
            process.getOutputStream().close();
        } catch (IOException gone) {
            // Then it is closed already.
        }
    }

    private boolean hasExited() {
        try {
            return process.waitFor(TIME_TO_EXIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
