package twosteps.suite.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import twosteps.model.BadInputException;

class TextFileTest {
    private static final Limits SMALL = new Limits(1 << 20, 100);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyWayOfSavingGivesTheSameText(Saved saved) {
        String text = "node\n\n".repeat(1000) + "Zürich €5";
        assertThat(TextFile.readAll(saved.write(folder.resolve("f"), text), SMALL))
                .isEqualTo(text);
    }

    @Test
    void aStrayByteLeavesTheRestOfItsLineAsItIs() {
        Path file = Saved.write(folder.resolve("f"), HexFormat.of().parseHex("c3bc2ce9"));
        assertThat(TextFile.readAll(file, SMALL)).isEqualTo("ü,é");
    }

    @Test
    void anArchiveCutOffAnywhereIsRefused() {
        byte[] whole = Saved.GZIPPED.bytes("a,1,2\nb,3,4\n");
        for (int length = 2; length < whole.length; length++) {
            assertRefused(Arrays.copyOf(whole, length), "truncated");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BZIP2_MEMBERS", "XZ_MEMBERS", "ZIPPED", "GZIPPED_TAR"})
    void aChangedByteInAnArchiveIsRefusedOrChangesNothing(Saved saved) {
        String text = "elm,10,20\nfir,30,45\nash,50,75";
        byte[] whole = saved.bytes(text);
        // A change within the first bytes makes it a file of another kind.
        for (int place = 8; place < whole.length; place++) {
            byte[] changed = whole.clone();
            changed[place] ^= 4;
            Path file = Saved.write(folder.resolve("f"), changed);
            try {
                assertThat(TextFile.readAll(file, SMALL)).isEqualTo(text);
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("archive");
            }
        }
    }

    @Test
    void aGzipMemberThatArrivesLateIsRead() throws IOException {
        // Between its parts this stream has nothing available, like a pipe whose writer pauses.
        InputStream pipe =
                new SequenceInputStream(
                        new ByteArrayInputStream(Saved.GZIPPED.bytes("early\n")),
                        new ByteArrayInputStream(Saved.GZIPPED.bytes("late\n"))) {
                    @Override
                    public int available() {
                        return 0;
                    }
                };
        try (LineDecoder lines = new LineDecoder(pipe, SMALL)) {
            assertThat(Arrays.asList(lines.next(), lines.next(), lines.next())).containsExactly("early", "late", null);
        }
    }

    @Test
    void aZipOfSeveralFilesIsRefusedAsSuchEvenIfTheFirstIsNoTable() {
        Path file = Saved.write(folder.resolve("f"), Saved.zip("words\n".repeat(50_000), "README", "trace.csv"));
        assertThatThrownBy(() -> TextFile.read(file, SMALL, text -> {
                    throw text.error("no header");
                }))
                .hasMessageContaining("several files, among them 'README' and 'trace.csv'");
        assertRefused(Saved.zip("<xml/>", "[Content_Types].xml", "xl/workbook.xml"), "spreadsheet");
    }

    @Test
    void anArchiveWithAWrongChecksumIsRefused() {
        byte[] archive = Saved.GZIPPED.bytes("a,1,2\n");
        archive[archive.length - 6]++;
        assertRefused(archive, "damaged");
    }

    @ParameterizedTest
    @CsvSource({"504b03041400, cut off", "7f454c46020101, binary data", "fffe610062, cut off", "0a200a, empty"})
    void whatIsNotTextIsRefusedByName(String hex, String cause) {
        assertRefused(HexFormat.of().parseHex(hex), cause);
    }

    @Test
    void aLongLineIsRefusedWithItsNumber() {
        assertRefused(Saved.CRLF.bytes("a\nb\n" + "c".repeat(101)), "line 3: the line is longer than the limit of 100");
    }

    @ParameterizedTest
    @EnumSource(names = {"PLAIN", "GZIPPED", "XZ_MEMBERS", "ZIPPED"})
    void theSizeLimitCountsUnpackedBytes(Saved saved) {
        assertRefused(saved.bytes("0123456789\n".repeat(100_000)), "larger than the limit of 1 MiB");
    }

    @Test
    void aMissingFileAndAFolderAreToldApart() {
        assertThatThrownBy(() -> TextFile.readAll(folder.resolve("gone"), SMALL))
                .hasMessageContaining("no such file");
        assertThatThrownBy(() -> TextFile.readAll(folder, SMALL)).hasMessageContaining("is a folder");
    }

    private void assertRefused(byte[] bytes, String cause) {
        Path file = Saved.write(folder.resolve("f"), bytes);
        assertThatThrownBy(() -> TextFile.readAll(file, SMALL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), cause);
    }
}
