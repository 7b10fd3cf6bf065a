package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsQuoteTheExamplesTest {
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");

    @ParameterizedTest
    @ValueSource(strings = {"library.md", "adding-a-claim.md", "protocols.md"})
    void everyListingIsCodeThatTheBuildCompiles(String page) throws IOException {
        StringBuilder examples = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("../examples"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                examples.append(Files.readString(file));
            }
        }

        assertThat(JAVA.matcher(Files.readString(Path.of("../../docs", page))).results())
                .isNotEmpty()
                .allSatisfy(listing -> assertThat(examples).containsIgnoringWhitespaces(listing.group(1)));
    }
}
