package twosteps.cli.internal.commands;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import twosteps.model.BadInputException;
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

    Path path() {
        return file;
    }

    /** Whatever is wrong with the witness is reported with its file. */
    <T> T open(BiFunction<Witness, Claim, T> use) {
        Witness witness = Witness.read(file);
        Optional<Claim> named = Optional.ofNullable(claimName).map(ClaimNames::one);
        try {

            return use.apply(witness, named.orElseGet(() -> Claims.of(witness)));
        } catch (BadInputException unusable) {
            throw new BadInputException(file + " is no usable witness: " + unusable.getMessage(), unusable);
        }
    }
}
