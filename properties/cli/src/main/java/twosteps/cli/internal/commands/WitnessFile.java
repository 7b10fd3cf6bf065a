package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import twosteps.model.BadInputException;
import twosteps.model.design.Overlay;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.witnesses.Witness;

/** A saved witness that a command is given, and the claim that it is of. */
final class WitnessFile {
    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "A witness that check, run, sweep, hunt or shrink has saved.")
    private Path file = Path.of("");

    @Option(
            names = "--claim",
            paramLabel = "FILE.java",
            order = 1,
            description = "The source of your own claim, if the witness is of one. It runs with your rights.")
    private @Nullable String claimName;

    @Option(names = "--overlay", paramLabel = "FILE.java", order = 1, description = "The same for your own overlay.")
    private @Nullable String overlayName;

    Path path() {
        return file;
    }

    /** Whatever is wrong with the witness is reported with its file. */
    <T> T open(BiFunction<Witness, Claim, T> use) {
        Witness stored = Witness.read(file);
        Optional<Overlay> overlay = Optional.ofNullable(overlayName).map(DesignOptions::overlay);
        Optional<Claim> named = Optional.ofNullable(claimName).map(ClaimNames::one);
        try {

            Witness witness = overlay.map(stored::on).orElse(stored);
            return use.apply(witness, named.orElseGet(() -> Claims.of(witness)).under(witness.parameters()));
        } catch (BadInputException unusable) {
            throw new BadInputException(file + " is no usable witness: " + unusable.getMessage(), unusable);
        }
    }
}
