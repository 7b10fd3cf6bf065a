package twosteps.suite.internal.running;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.suite.internal.Json;

/** A folder with a journal for each campaign, locked while one runs. An unfinished journal is never deleted. */
public final class CampaignFolder implements AutoCloseable {
    private static final String SUFFIX = ".journal";

    /** Closing any channel on a file drops this process's lock on it, so a second one must not be opened. */
    private static final Set<Path> LOCKED_HERE = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final String build;
    private final Path lockFile;
    private final FileChannel lock;
    private Optional<String> warning = Optional.empty();
    private Optional<JournalFile> journal = Optional.empty();

    /**
     * Takes the lock. The system releases it when the process ends, however that happens.
     *
     * @param build tells the running code from any other
     */
    public CampaignFolder(Path folder, String build) {
        this(folder, build, channel -> channel.tryLock() != null);
    }

    /** Takes the system's lock on a file, if that is free. */
    interface Locking {
        boolean tryLock(FileChannel file) throws IOException;
    }

    CampaignFolder(Path folder, String build, Locking locking) {
        this.folder = folder;
        this.build = build;
        try {
            lockFile = Files.createDirectories(folder).toRealPath().resolve("lock");
            if (!LOCKED_HERE.add(lockFile)) {
                throw new BusyException(folder);
            }
            lock = open(lockFile);
        } catch (IOException refused) {
            throw new BadInputException("cannot write to " + folder + ": " + refused.getMessage(), refused);
        }
        try {
            if (!locking.tryLock(lock)) {
                close();
                throw new BusyException(folder);
            }
        } catch (IOException noLocks) {
            // Network file systems often have none, and a campaign that has the folder to itself needs none.
            warning = Optional.of(folder + " cannot be locked (" + noLocks.getMessage()
                    + "), so nothing keeps a second campaign out. Give each its own --out.");
        }
    }

    private static FileChannel open(Path lockFile) throws IOException {
        try {
            return FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException refused) {
            LOCKED_HERE.remove(lockFile);
            throw refused;
        }
    }

    /** Another campaign has the folder. */
    public static final class BusyException extends BadInputException {
        private static final long serialVersionUID = 1L;

        private BusyException(Path folder) {
            super("another campaign is running in " + folder + "; wait for it, or choose another --out");
        }
    }

    /** Starts a campaign from its first run. Finished journals are cleared away. */
    public Journal start(ObjectNode campaign, Consumer<String> notes) {
        warning.ifPresent(notes);
        for (Path file : journals()) {
            JournalFile other = new JournalFile(file);
            if (other.isFinished() && !other.isOfNewerFormat()) {
                delete(file);
            }
        }
        Path file = fileOf(campaign);
        JournalFile opened = new JournalFile(file);
        if (Files.exists(file)) {
            opened.requireKnownFormat();
            notes.accept("This campaign was begun before and starts again. With --resume it would continue.");
        }
        opened.begin(campaign, build, false);
        journal = Optional.of(opened);
        return opened;
    }

    /** Continues the campaign with just these options. */
    public Journal resume(ObjectNode campaign, Consumer<String> notes) {
        warning.ifPresent(notes);
        JournalFile opened = new JournalFile(find(campaign).orElseThrow(() -> nothingToResume(campaign)));
        opened.requireKnownFormat();
        if (opened.load().hasOtherBuildThan(build)) {
            notes.accept(
                    "Another build of Twosteps has worked on this campaign, and its batches count. If the protocol or the claim has changed since, start again without --resume.");
        }
        opened.begin(campaign, build, true);
        journal = Optional.of(opened);
        return opened;
    }

    public void finish(Consumer<String> notes) {
        if (journal.filter(JournalFile::hasUnusedBatches).isPresent()) {
            notes.accept("Some kept batches are of runs that this build sets up differently. They were not counted.");
        }
        journal.ifPresent(JournalFile::finish);
    }

    /** By content and not by name, so that an option that a later version adds cannot hide a journal. */
    private Optional<Path> find(ObjectNode campaign) {
        return journals().stream()
                .filter(file -> new JournalFile(file)
                        .campaign()
                        .filter(kept -> differences(kept, campaign).isEmpty())
                        .isPresent())
                .findFirst();
    }

    private Path fileOf(ObjectNode campaign) {
        return find(campaign).orElseGet(() -> folder.resolve(Json.digest(campaign.toString()) + SUFFIX));
    }

    private BadInputException nothingToResume(ObjectNode campaign) {
        List<JournalFile> others = journals().stream().map(JournalFile::new).toList();
        others.forEach(JournalFile::requireKnownFormat);
        return new BadInputException(others.stream()
                .flatMap(other -> other.campaign().stream())
                .map(other -> differences(other, campaign))
                .min(Comparator.comparingInt(List::size))
                .map(closest -> "cannot resume: the campaign in " + folder + " has " + String.join(", and ", closest)
                        + "; restore the command and any edited file, or start again without --resume")
                .orElse(
                        others.isEmpty()
                                ? "there is no campaign to resume in " + folder
                                : "cannot resume: every journal in " + folder
                                        + " is empty or damaged; start again without --resume"));
    }

    private static List<String> differences(JsonNode kept, JsonNode wanted) {
        return Stream.of(kept, wanted)
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .filter(key -> !kept.path(key).asText().equals(wanted.path(key).asText()))
                .map(key -> key + " '" + kept.path(key).asText() + "' where this command has '"
                        + wanted.path(key).asText() + "'")
                .toList();
    }

    private List<Path> journals() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            throw new BadInputException("cannot read " + folder, unreadable);
        }
    }

    private static void delete(Path file) {
        try {
            Files.delete(file);
        } catch (IOException refused) {
            throw new BadInputException("cannot remove the finished journal " + file, refused);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException unclosed) {
            throw new UncheckedIOException(unclosed);
        } finally {
            LOCKED_HERE.remove(lockFile);
        }
    }
}
