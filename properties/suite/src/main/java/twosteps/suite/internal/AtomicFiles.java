package twosteps.suite.internal;

import java.io.IOException;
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
        Path partial = file.resolveSibling("." + file.getFileName() + "." + UUID.randomUUID() + ".partial");
        try {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            try {
                Files.writeString(partial, text);
                try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                    written.force(false);
                }
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException refused) {
            throw new BadInputException("cannot write " + file + ": " + reason(refused), refused);
        }
    }

    private static String reason(IOException refused) {
        if (refused instanceof FileAlreadyExistsException) {
            return refused.getMessage() + " is not a folder";
        }
        return refused instanceof AccessDeniedException ? "permission denied" : String.valueOf(refused.getMessage());
    }
}
