package twosteps.suite.assertions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import twosteps.suite.Claim;
import twosteps.suite.Hunt;
import twosteps.suite.Result;
import twosteps.suite.internal.Shell;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.witnesses.Witness;

/** The entry point, to import statically beside AssertJ's own {@code assertThat}. */
public final class ClaimAssertions {
    /** The system property that names the folder for the witnesses of failed assertions. */
    public static final String WITNESS_FOLDER = "twosteps.witnesses";

    private ClaimAssertions() {}

    public static ResultAssert assertThat(Result result) {
        return new ResultAssert(result);
    }

    public static HuntAssert assertThat(Hunt hunt) {
        return new HuntAssert(hunt);
    }

    private static String replayOf(Claim claim, Path file) {
        String command = Shell.line(List.of("./twosteps", "replay", file.toString()));
        return Catalogue.has(claim.id())
                ? command
                : claim.tested()
                        .source()
                        .map(source -> command + " --claim "
                                + Shell.line(List.of(
                                        Path.of(source.file()).toAbsolutePath().toString())))
                        .orElse("Replay.of(Witness.read(Path.of(\"" + file + "\")), claim)");
    }

    /** Saves the witness, and tells what is in it and how to see it again. */
    static String story(Claim claim, Optional<Witness> found, List<String> unmetHypotheses) {
        String outside = unmetHypotheses.isEmpty()
                ? ""
                : "\n  outside the claim's hypotheses: " + String.join(", ", unmetHypotheses);
        return outside
                + found.map(witness -> {
                            Path file = witness.saveIn(
                                    Path.of(System.getProperty(WITNESS_FOLDER, "twosteps-out/witnesses")));
                            return "\n  strategy: " + witness.adversary() + "\n  failure: " + witness.failure()
                                    + "\n  replay: "
                                    + replayOf(claim, file.toAbsolutePath());
                        })
                        .orElse("");
    }
}
