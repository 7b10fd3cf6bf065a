package twosteps.suite.internal.reading;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;

/** The one file in a zip or tar archive. A second one is refused when the first has ended. */
final class OnlyEntry extends FilterInputStream {
    private static final Pattern ADDED_BY_THE_SYSTEM =
            Pattern.compile("(.*/)?(__MACOSX/.*|\\._.*|\\.DS_Store|Thumbs\\.db)");
    private static final Pattern PART_OF_A_SPREADSHEET =
            Pattern.compile("\\[Content_Types]\\.xml|mimetype|(_rels|xl|docProps)/.*");
    private static final int LONGEST_TRAILER = 1 << 20;

    private final ArchiveInputStream<?> archive;
    private final InputStream packed;
    private final ArchiveEntry entry;
    private final CRC32 checksum = new CRC32();
    private boolean ended;

    OnlyEntry(ArchiveInputStream<?> archive, InputStream packed) throws IOException {
        super(archive);
        this.archive = archive;
        this.packed = packed;
        entry = nextFile(archive).orElseThrow(() -> new Unpacked.Refusal("the archive is cut off, or holds no file"));
        if (PART_OF_A_SPREADSHEET.matcher(entry.getName()).matches()) {
            throw new Unpacked.Refusal("it is a spreadsheet or an Office document; save it as CSV");
        }
        if (!archive.canReadEntryData(entry)) {
            throw new Unpacked.Refusal("the archive is encrypted, or packed in an unusual way; unpack it first");
        }
    }

    private static Optional<ArchiveEntry> nextFile(ArchiveInputStream<?> archive) throws IOException {
        ArchiveEntry next;
        do {
            next = archive.getNextEntry();
        } while (next != null
                && (next.isDirectory()
                        || ADDED_BY_THE_SYSTEM.matcher(next.getName()).matches()));
        return Optional.ofNullable(next);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = ended ? -1 : archive.read(buffer, offset, length);
        if (count >= 0) {
            checksum.update(buffer, offset, count);
        } else if (!ended) {
            ended = true;
            requireWholeAndAlone();
        }
        return count;
    }

    private void requireWholeAndAlone() throws IOException {
        Optional<ArchiveEntry> second = nextFile(archive);
        if (second.isPresent()) {
            throw new Unpacked.Refusal("the archive holds several files, among them " + TextFile.quote(entry.getName())
                    + " and " + TextFile.quote(second.get().getName()) + "; unpack it, and name one");
        }
        // The library checks no checksum of a zip, and a layer around a tar checks its own only at its end.
        if (entry instanceof ZipEntry zipped && zipped.getCrc() != checksum.getValue()) {
            throw new IOException("wrong checksum");
        }
        packed.readNBytes(LONGEST_TRAILER);
    }
}
