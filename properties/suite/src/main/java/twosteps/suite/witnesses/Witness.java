package twosteps.suite.witnesses;

import java.nio.file.Path;
import twosteps.model.BadInputException;
import twosteps.model.churn.Schedule;
import twosteps.model.design.Overlay;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.AtomicFiles;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.reading.TextFile;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Reading;

/**
 * All that is needed to see one failure again.
 *
 * @param check which of the statement's checks found it
 * @param adversary who made the moves; a replay needs only the moves themselves
 * @param seed the run's own seed, or that of the search which found the case
 * @param instance the generated case in JSON, or {@code null} in JSON where the parameters and moves say it all
 */
public record Witness(
        String claim,
        Reading reading,
        String check,
        Variant variant,
        Engine engine,
        Parameters parameters,
        String adversary,
        long seed,
        Schedule moves,
        String instance,
        Failure failure) {

    /**
     * Reads a witness file.
     *
     * @throws twosteps.model.BadInputException if it is damaged, or of a newer format
     */
    public static Witness read(Path file) {
        return WitnessJson.parse(file.toString(), TextFile.readAll(file, Limits.WITNESS));
    }

    /** The same with the code of the user's overlay that it names, which no file holds. */
    public Witness on(Overlay overlay) {
        if (!overlay.name().equals(parameters.overlay().name())) {
            throw new BadInputException("it is of the overlay " + parameters.overlay() + ", and not of " + overlay);
        }
        return new Witness(
                claim,
                reading,
                check,
                variant,
                engine,
                parameters.with(overlay),
                adversary,
                seed,
                moves,
                instance,
                failure);
    }

    /** Writes the witness into a folder. The name holds a digest, so it never replaces a different witness. */
    public Path saveIn(Path folder) {
        String json = WitnessJson.format(this);
        Path file = folder.resolve(claim + "-" + reading.key() + "-" + Json.digest(json) + ".json");
        AtomicFiles.write(file, json);
        return file;
    }
}
