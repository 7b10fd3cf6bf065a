package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.engine.internal.World;
import twosteps.suite.Checker;

class PublicSurfaceTest {
    private static final Path PROMISED = Path.of("src", "test", "public-surface.txt");

    @Test
    void nothingPromisedIsGoneAndNothingIsPublicByAccident() throws IOException {
        List<String> promised = Files.readAllLines(PROMISED);
        List<String> present = Surface.ofTheProduct();

        assertThat(promised.stream().filter(line -> !present.contains(line) && !Surface.stillOpens(line)))
                .as("users' programs rely on these")
                .isEmpty();
        assertThat(present.stream().filter(line -> !promised.contains(line)))
                .as("hide these, or add them to %s for good", PROMISED)
                .isEmpty();
    }

    @Test
    void theListHasWholeSignaturesAndNothingInternal() {
        assertThat(Surface.of(Checker.class))
                .contains("twosteps.suite.Checker: Runs run(Claim,Reading,long)")
                .noneMatch(line -> line.contains("Logistics"));
        assertThat(Surface.of(World.class)).isEmpty();
    }
}
