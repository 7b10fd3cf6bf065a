package twosteps.suite.adversaries.internal.external;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The lines of a pipe. One that is too long comes in pieces, so that endless output cannot fill the memory. */
record Lines(InputStream pipe, int mostBytes) {
    /** Empty at the pipe's end. */
    Optional<String> next() {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        try {
            for (int next = pipe.read(); next != '\n'; next = pipe.read()) {
                if (next < 0) {
                    return Optional.of(text(line)).filter(rest -> !rest.isEmpty());
                }
                line.write(next);
                if (line.size() == mostBytes) {
                    break;
                }
            }
            return Optional.of(text(line));
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    private static String text(ByteArrayOutputStream line) {
        return line.toString(StandardCharsets.UTF_8).stripTrailing();
    }
}
