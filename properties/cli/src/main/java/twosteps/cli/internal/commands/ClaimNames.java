package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.reading.CompiledSource;
import twosteps.suite.internal.reading.OwnOverlays;

/** Claims as the command line names them: by id, by number, or by a source file of one's own. */
final class ClaimNames {
    static final String HELP =
            "An id such as swarm-size, a number such as lemma-6, or your own FILE.java, which runs with your rights.";

    private ClaimNames() {}

    static List<Claim> matching(String name) {
        return isFile(name) ? List.of(Claim.compile(Path.of(name))) : Claims.matching(name);
    }

    static Claim one(@Nullable String name) {
        return name == null ? Claims.OVERLAY_INTACT : isFile(name) ? Claim.compile(Path.of(name)) : Claims.named(name);
    }

    /** The built-in claims that apply to a protocol and an overlay. */
    static List<Claim> about(Parameters design) {
        return Claims.all(design.scheme()).stream()
                .filter(claim -> Catalogue.whyNotOf(design, claim.id()).isEmpty())
                .toList();
    }

    /** Results, witnesses and the report tell claims apart by their ids. */
    static List<Claim> all(List<String> names) {
        List<Claim> claims = names.stream()
                .distinct()
                .flatMap(name -> matching(name).stream())
                .distinct()
                .toList();
        if (claims.stream().map(Claim::id).distinct().count() < claims.size()) {
            throw new BadInputException("two of the claims " + claims + " have the same id");
        }
        return claims;
    }

    /** The command that replays a witness. A claim or an overlay of one's own is code, so its file is named again. */
    static String replay(Claim claim, Overlay overlay, String witness, Terminal terminal) {
        return terminal.command(new Arguments("replay", witness)
                .option(
                        "--claim",
                        claim.tested().source().map(CompiledSource::file).orElse(null))
                .option(
                        "--overlay",
                        OwnOverlays.sourceOf(overlay).map(CompiledSource::file).orElse(null))
                .words());
    }

    private static boolean isFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".java");
    }
}
