package twosteps.suite.internal.reading;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;
import org.apache.commons.io.function.IOFunction;

/** The ways in which one text reaches the disk. */
public enum Saved {
    PLAIN(text -> text.getBytes(StandardCharsets.UTF_8)),
    WITH_MARK(text -> ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8)),
    CRLF(text -> text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_8)),
    CR(text -> text.replace("\n", "\r").getBytes(StandardCharsets.UTF_8)),
    UTF_16_BIG_ENDIAN(text -> text.getBytes(StandardCharsets.UTF_16)),
    UTF_16_LITTLE_ENDIAN(text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
    UTF_16_WITHOUT_MARK(text -> text.getBytes(StandardCharsets.UTF_16LE)),
    UTF_32(text -> ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE"))),
    WINDOWS_1252(text -> text.getBytes(Charset.forName("windows-1252"))),
    GZIPPED(text -> gzip(text.getBytes(StandardCharsets.UTF_8))),
    GZIPPED_UTF_16(text -> gzip(text.getBytes(StandardCharsets.UTF_16))),
    GZIP_MEMBERS(text -> inTwoParts(text, GZIPOutputStream::new)),
    BZIP2_MEMBERS(text -> inTwoParts(text, out -> new BZip2CompressorOutputStream(out, 1))),
    XZ_MEMBERS(text -> inTwoParts(text, out -> new XZCompressorOutputStream(out, 0))),
    ZIPPED(text -> zip(text, "data/", "data/.DS_Store", "data/trace.csv", "__MACOSX/data/._trace.csv")),
    GZIPPED_TAR(text -> gzip(tar(text.getBytes(StandardCharsets.UTF_8))));

    private final Function<String, byte[]> encoder;

    Saved(Function<String, byte[]> encoder) {
        this.encoder = encoder;
    }

    public byte[] bytes(String text) {
        return encoder.apply(text);
    }

    public Path write(Path file, String text) {
        return write(file, bytes(text));
    }

    public static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Hands the bytes to a reader as a file that is gone afterwards; jqwik has no temporary folders. */
    public static <T> T asFile(byte[] bytes, Function<Path, T> reader) {
        try {
            Path file = Files.createTempFile("twosteps", ".txt");
            try {
                return reader.apply(write(file, bytes));
            } finally {
                Files.delete(file);
            }
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Overwrites a few bytes, mostly with ones that mean something to a parser, and sometimes cuts the end off. */
    public static byte[] mangled(byte[] bytes, Random random) {
        String meaningful = "\"\n\t ,;#.-+:/eE09{}[]";
        byte[] result = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int left = 1 + random.nextInt(4); left > 0; left--) {
            int value = random.nextInt(5) == 0
                    ? random.nextInt(256)
                    : meaningful.charAt(random.nextInt(meaningful.length()));
            result[random.nextInt(result.length)] = (byte) value;
        }
        return result;
    }

    private static byte[] gzip(byte[] bytes) {
        return packed(bytes, GZIPOutputStream::new);
    }

    private static byte[] inTwoParts(String text, IOFunction<OutputStream, OutputStream> packer) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.writeBytes(packed(Arrays.copyOf(bytes, bytes.length / 2), packer));
        both.writeBytes(packed(Arrays.copyOfRange(bytes, bytes.length / 2, bytes.length), packer));
        return both.toByteArray();
    }

    /** Each of the files holds the text. */
    static byte[] zip(String text, String... names) {
        return packed(new byte[0], out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            for (String name : names) {
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(LocalDateTime.of(2025, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(name.endsWith("/") ? new byte[0] : text.getBytes(StandardCharsets.UTF_8));
            }
            return zip;
        });
    }

    private static byte[] tar(byte[] bytes) {
        return packed(new byte[0], out -> {
            TarArchiveOutputStream tar = new TarArchiveOutputStream(out);
            TarArchiveEntry entry = new TarArchiveEntry("trace.csv");
            entry.setSize(bytes.length);
            entry.setModTime(0);
            tar.putArchiveEntry(entry);
            tar.write(bytes);
            tar.closeArchiveEntry();
            return tar;
        });
    }

    private static byte[] packed(byte[] bytes, IOFunction<OutputStream, OutputStream> packer) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = packer.apply(packed)) {
            if (bytes.length > 0) {
                out.write(bytes);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }
}
