package twosteps.suite.internal;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import twosteps.model.BadInputException;

/** Writes files so that a reader, or a crash, finds the old content or the new and never a part. */
public final class AtomicFiles {
    private AtomicFiles() {}

    public static void write(Path file, String text) {
        try (Draft draft = new Draft(file)) {
            draft.append(text);
            draft.publish();
        }
    }

    /** A file that is being written. Closing it before it is published leaves no trace. */
    public static final class Draft implements AutoCloseable {
        private final Path file;
        private final Path partial;
        private final Writer writer;

        public Draft(Path file) {
            this.file = file;
            partial = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".partial");
            try {
                Files.createDirectories(
                        Objects.requireNonNull(file.toAbsolutePath().getParent()));
                writer = Files.newBufferedWriter(partial);
            } catch (IOException refused) {
                throw unwritable(refused);
            }
        }

        public void append(CharSequence text) {
            try {
                writer.append(text);
            } catch (IOException refused) {
                throw unwritable(refused);
            }
        }

        public void publish() {
            try {
                writer.close();
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(false);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException refused) {
                throw unwritable(refused);
            }
        }

        @Override
        public void close() {
            try {
                try {
                    writer.close();
                } finally {
                    Files.deleteIfExists(partial);
                }
            } catch (IOException refused) {
                throw unwritable(refused);
            }
        }

        private BadInputException unwritable(IOException refused) {
            return new BadInputException("cannot write " + file + ": " + reason(refused), refused);
        }
    }

    /** The file itself, or the nearest folder above it that exists. */
    public static Path nearestExisting(Path file) {
        Path existing = file.toAbsolutePath();
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        return existing;
    }

    /** Long work must not start if its result could not be kept. */
    public static void requireWritable(Path folder, String option) {
        Path existing = nearestExisting(folder);
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new BadInputException("cannot write to " + folder + ": " + existing
                    + " is not a writable folder; choose another with " + option);
        }
    }

    private static String reason(IOException refused) {
        if (refused instanceof FileAlreadyExistsException) {
            return refused.getMessage() + " is not a folder";
        }
        return refused instanceof AccessDeniedException ? "permission denied" : String.valueOf(refused.getMessage());
    }
}
