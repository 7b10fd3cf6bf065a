package twosteps.suite.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @TempDir
    Path folder;

    @Test
    void aDraftThatIsGivenUpLeavesTheOldFileAndNothingElse() {
        Path file = folder.resolve("new/table.csv");
        AtomicFiles.write(file, "old");

        try (AtomicFiles.Draft draft = new AtomicFiles.Draft(file)) {
            draft.append("half of the new");
        }

        assertThat(file).hasContent("old");
        assertThat(file.getParent().toFile().list()).containsExactly("table.csv");
    }

    @Test
    void aFileInTheWayIsNamed() {
        AtomicFiles.write(folder.resolve("taken"), "");
        AtomicFiles.requireWritable(folder.resolve("yet/to/come"), "--out");

        assertThatThrownBy(() -> AtomicFiles.requireWritable(folder.resolve("taken/below"), "--out"))
                .hasMessageContaining("taken is not a writable folder; choose another with --out");
        assertThatThrownBy(() -> AtomicFiles.write(folder.resolve("taken/below"), ""))
                .hasMessageContaining("taken is not a folder");
    }
}
