package twosteps.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

@Tag("extended")
class ReportInBrowserTest {
    private static final String HOSTILE = "</script><b>x";
    private static Optional<Browser> found = Optional.empty();

    @TempDir
    Path folder;

    private Browser browser;

    @BeforeAll
    static void start() {
        found = Browser.find();
        if (found.isEmpty()) {
            assertThat(Boolean.getBoolean("twosteps.requireBrowser"))
                    .as("a browser is required and none was found")
                    .isFalse();
            System.err.println("Skipping the report's browser tests: chromium and chromedriver are not on the PATH.");
        }
    }

    @AfterAll
    static void stop() {
        found.ifPresent(Browser::close);
    }

    @BeforeEach
    void needsABrowser() {
        Assumptions.assumeTrue(found.isPresent(), "chromium and chromedriver are not on the PATH");
        browser = found.orElseThrow();
    }

    @AfterEach
    void theConsoleIsClean() {
        found.ifPresent(each -> assertThat(each.consoleErrors()).isEmpty());
    }

    private void open(String command) {
        Cli.run(folder, command);
        browser.open(folder.resolve("out/report.html"));
    }

    private List<String> visibleClaims() {
        return browser.all(".claim").stream()
                .filter(WebElement::isDisplayed)
                .map(row -> row.getDomAttribute("id"))
                .toList();
    }

    @Test
    void theTableCanBeFilteredAndItsRowsOpened() {
        open("check swarm-size good-nodes fresh-share");
        assertThat(browser.one("#swarm-size summary").getText()).contains("✘ refuted", "✔ proved");

        browser.one("#filter").sendKeys("lemma");
        assertThat(visibleClaims()).containsExactly("swarm-size", "good-nodes");

        browser.one("#verdict option[value=refuted]").click();
        assertThat(visibleClaims()).containsExactly("swarm-size");

        browser.one("#swarm-size summary").click();
        assertThat(browser.one("#swarm-size").getText())
                .contains(
                        "one side of S(p)",
                        "It fails with probability 1.8e-965; the claim allows 2e-6",
                        "twosteps check swarm-size --reading printed");
    }

    @Test
    void aCounterexampleOpensOnItsLastRoundAndCanBeSteppedThrough() {
        open("run --adversary cluster --set late=1");
        assertThat(browser.one("#round").getText()).isEqualTo("Round 33");
        assertThat(browser.one("#viewer").getText())
                .contains("has no live holder", "died in round 33 in the swarm", "which is still in use", "where 0 of");
        assertThat(browser.all(".ring .removed")).hasSize(31);
        assertThat(browser.all(".ring .swarm.died")).hasSize(1);

        browser.one("body").sendKeys(Keys.ARROW_LEFT);
        assertThat(browser.one("#round").getText()).isEqualTo("Round 32");
        assertThat(browser.all(".ring .removed")).isEmpty();

        browser.one("#slider").sendKeys(Keys.HOME);
        assertThat(browser.one("#round").getText()).isEqualTo("Round 0");
    }

    @Test
    void theArcWhereARunFailsIsEnlargedSoThatNoMarkHidesAnother() {
        open("run --adversary cluster --set late=1");

        List<Rectangle> marks = browser.all(".close-up .removed, .close-up .live").stream()
                .map(WebElement::getRect)
                .toList();
        assertThat(browser.all(".close-up .removed")).hasSize(31);
        assertThat(marks)
                .hasSizeGreaterThan(40)
                .allSatisfy(mark -> assertThat(marks)
                        .filteredOn(other ->
                                Math.abs(other.x - mark.x) < mark.width && Math.abs(other.y - mark.y) < mark.height)
                        .hasSize(1));
    }

    @Test
    void aRunThatPassesCanBePicturedWithAJoinAndItsSendersEdges() {
        open("run --picture --set n=256");

        assertThat(browser.one("#viewer").getText())
                .contains("A JOIN on its way")
                .doesNotContain("Lost", "failure");
        assertThat(browser.all(".ring .hop")).hasSize(13);
        browser.one("#slider").sendKeys(Keys.HOME);
        assertThat(browser.all(".ring .edges")).hasSize(3);
    }

    @Test
    void aNodesNameStaysText() throws IOException {
        Stream<String> sessions = IntStream.range(0, 100)
                .boxed()
                .flatMap(node -> node < 95
                        ? Stream.of((node == 0 ? HOSTILE : "old" + node) + ",0,300", "new" + node + ",300,600")
                        : Stream.of("old" + node + ",0,600"));
        Files.write(
                folder.resolve("trace.csv"),
                Stream.concat(Stream.of("node,start,end"), sessions).toList());

        open("run --trace DIR/trace.csv --round 60s --no-shrink");

        assertThat(browser.one("#viewer").getText()).contains(HOSTILE);
        assertThat(browser.all("b")).isEmpty();
        assertThat(browser.all(".chart svg")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep --vary c=0.4,1 --vary r=2,16 --set rounds=34 --runs 3                   | observed, r=16
            sweep --claim congestion --preset tiny --set tau=1 --vary n=16,32 --runs 1    | measured mean
            trace DIR/trace.csv                                                           | nodes online
            trace DIR/trace.csv --round 60s                                               | 15n/16
            run --adversary gift --claim fresh-connected --set rounds=44                  | mean under random
            hunt --candidates 1                                                           | Nothing found
            """)
    void otherReportsShowTheirResults(String command, String words) throws IOException {
        TraceCommandsTest.trace(folder, 5);

        open(command);

        assertThat(browser.one("main").getText()).contains(words);
    }
}
