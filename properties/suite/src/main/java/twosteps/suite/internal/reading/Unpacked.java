package twosteps.suite.internal.reading;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The content of an archive, in a single pass. Every {@link IOException} of this class has a message for the user. */
final class Unpacked extends InputStream {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_LAYERS = 3;

    /** Eight times what the strongest preset of xz needs. */
    private static final int XZ_KIBIBYTES = 512 << 10;

    /** A fault that is in words already, which the layers around it pass on. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    private final String packing;
    private final InputStream content;
    private @Nullable IOException failure;

    private Unpacked(String packing, InputStream packed) throws IOException {
        this.packing = packing;
        try {
            content = decoder(packing, packed);
        } catch (IOException | IllegalArgumentException broken) {
            throw explained(broken);
        }
    }

    /** The innermost content, which is the source itself if that is no archive. Both support marks. */
    static InputStream of(InputStream source) throws IOException {
        InputStream content = source;
        for (int layer = 0; layer < MOST_LAYERS; layer++) {
            Optional<String> packing = Signature.of(content).packing();
            if (packing.isEmpty()) {
                break;
            }
            content = new BufferedInputStream(new Unpacked(packing.get(), content), BUFFER);
        }
        return content;
    }

    private static InputStream decoder(String packing, InputStream packed) throws IOException {
        return switch (packing) {
            case "gzip" ->
                GzipCompressorInputStream.builder()
                        .setInputStream(packed)
                        .setDecompressConcatenated(true)
                        .get();
            case "bzip2" -> new BZip2CompressorInputStream(packed, true);
            case "xz" ->
                XZCompressorInputStream.builder()
                        .setInputStream(packed)
                        .setDecompressConcatenated(true)
                        .setMemoryLimitKiB(XZ_KIBIBYTES)
                        .get();
            case "zip" -> new OnlyEntry(new ZipArchiveInputStream(packed, "UTF-8", true, true), packed);
            default -> new OnlyEntry(new TarArchiveInputStream(packed), packed);
        };
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        // A decoder that has failed must not be asked again.
        if (failure != null) {
            throw failure;
        }
        try {
            return content.read(buffer, offset, length);
        } catch (IOException | IllegalArgumentException broken) {
            failure = explained(broken);
            throw failure;
        }
    }

    private IOException explained(Exception broken) {
        if (broken instanceof Refusal refusal) {
            return refusal;
        }
        String fault = broken instanceof EOFException ? "truncated" : "damaged or cut off";
        IOException refusal = new Refusal("the " + packing + " archive "
                + (broken instanceof MemoryLimitException
                        ? "needs too much memory; unpack it first"
                        : "is " + fault + "; copy or download it again"));
        refusal.initCause(broken);
        return refusal;
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
