package twosteps.suite.assertions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import twosteps.suite.Hunt;
import twosteps.suite.Result;
import twosteps.suite.internal.Shell;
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

    /** Saves the witness, and tells what is in it and how to see it again. */
    static String story(Optional<Witness> found, List<String> unmetHypotheses) {
        String outside = unmetHypotheses.isEmpty()
                ? ""
                : "\n  outside the paper's hypotheses: " + String.join(", ", unmetHypotheses);
        return outside
                + found.map(witness -> {
                            Path file = witness.saveIn(
                                    Path.of(System.getProperty(WITNESS_FOLDER, "twosteps-out/witnesses")));
                            return "\n  strategy: " + witness.adversary() + "\n  failure: " + witness.failure()
                                    + "\n  replay: "
                                    + Shell.line(List.of(
                                            "./twosteps",
                                            "replay",
                                            file.toAbsolutePath().toString()));
                        })
                        .orElse("");
    }
}
