package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import twosteps.model.design.Scheme;
import twosteps.model.protocol.Variant;
import twosteps.suite.verdicts.Reading;

/** The notes and the catalogue stay in step. */
class NotesTest {
    private static final Path ROOT = Path.of("..", "..");
    private static final Pattern HEADING = Pattern.compile("(?m)^## [^\\n]*: `([a-z-]+)`$");

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static String section(String page, String heading) {
        assertThat(page).contains("\n## " + heading + "\n");
        return page.split(Pattern.quote("\n## " + heading + "\n"), 2)[1].split("\n## ", 2)[0];
    }

    private static List<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static String allNotes() throws IOException {
        try (Stream<Path> pages = Files.list(ROOT.resolve("proofs-notes"))) {
            return pages.map(NotesTest::read).collect(Collectors.joining("\n"));
        }
    }

    static List<Claim> claims() {
        return Claims.all();
    }

    @ParameterizedTest
    @MethodSource("claims")
    void aClaimsPageExplainsItAndAnyBoundsReduction(Claim claim) {
        String notes = section(read(ROOT.resolve(claim.notes())), claim.paper() + ": `" + claim.id() + "`");

        assertThat(notes).contains("**Statement.**", "**Idea.**", "**Check.**", "**Not shown.**");
        assertThat(notes.contains("**Reduction.**")).isEqualTo(claim.hasBound(Reading.REPAIRED));
    }

    @Test
    void theNotesExplainNoOtherClaims() throws IOException {
        assertThat(matches(HEADING, allNotes()))
                .containsExactlyInAnyOrderElementsOf(
                        Claims.all().stream().map(Claim::id).toList());
    }

    @Test
    void theOneStepPageNamesEveryClaimThatIsItsOwn() {
        assertThat(Claims.all(Scheme.ONE_STEP))
                .filteredOn(claim -> claim.notes().endsWith("one-step.md"))
                .isNotEmpty()
                .allSatisfy(
                        claim -> assertThat(read(ROOT.resolve(claim.notes()))).contains("`" + claim.id() + "`"));
    }

    @Test
    void everyClassThatTheNotesNameExists() throws IOException {
        try (Stream<Path> files = Stream.concat(Files.walk(ROOT.resolve("model/src")), Files.walk(Path.of("src")))) {
            Set<String> classes = files.map(
                            file -> file.getFileName().toString().replace(".java", ""))
                    .collect(Collectors.toSet());

            assertThat(matches(Pattern.compile("`([A-Z][a-z]\\w+)`"), allNotes()))
                    .filteredOn(name -> !classes.contains(name))
                    .isEmpty();
        }
    }

    @Test
    void theErrataAreExactlyTheClaimsWithARepairAndThePrintedVariants() {
        String errata = read(ROOT.resolve("proofs-notes/errata.md"));

        assertThat(matches(Pattern.compile("`./twosteps check ([a-z-]+)`"), section(errata, "False statements")))
                .containsExactlyInAnyOrderElementsOf(Claims.all().stream()
                        .filter(Claim::isErratum)
                        .map(Claim::id)
                        .toList());
        assertThat(matches(Pattern.compile("`(printed-[a-z-]+)`"), section(errata, "Faults in the listings")))
                .isEqualTo(Arrays.stream(Variant.values())
                        .map(Variant::key)
                        .filter(key -> key.startsWith("printed-"))
                        .toList());
    }
}
