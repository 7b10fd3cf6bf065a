package twosteps.cli.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import twosteps.model.churn.Schedule;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.Result;
import twosteps.suite.Shrunk;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;

/** What several commands say in the same words. */
public final class Phrases {
    private Phrases() {}

    /** Such as "paper, late=1". */
    public static String brief(Parameters parameters) {
        return parameters.preset().key()
                + (parameters.overrides().isEmpty() ? "" : ", " + Parameters.format(parameters.overrides()));
    }

    public static String inFull(Parameters parameters) {
        return parameters
                        .toString()
                        .replaceFirst(",initial=" + parameters.nodes() + "$", "")
                        .replace(",", " ") + " (λ=" + parameters.lambda() + ")"
                + (parameters.hasPapersDesign() ? "" : ", " + design(parameters));
    }

    /** Such as "one-step on chord". */
    public static String design(Parameters parameters) {
        return parameters.scheme().key() + " on " + parameters.overlay();
    }

    /** What is ours is printed nowhere. */
    public static String reading(Claim claim, Reading reading) {
        return claim.tested().section() == Section.ONE_STEP ? "stated" : reading.key();
    }

    public static String heading(Claim claim, Reading reading) {
        return claim + " (" + claim.paper() + (claim.isErratum() ? ", " + reading.key() : "") + ")";
    }

    public static String outside(Claim claim, List<String> unmet) {
        return "outside " + owner(List.of(claim)) + "'s hypotheses (" + String.join(", ", unmet) + ")";
    }

    public static String shrunk(Shrunk shrunk) {
        Schedule moves = shrunk.witness().moves();
        if (moves.moveCount() == 0) {
            return "With this seed the run fails with no churn at all, so the witness has no moves.";
        }
        return "The witness has " + moves.moveCount() + " of the run's "
                + Words.count(shrunk.original().moves().moveCount(), "move") + ", in "
                + Words.count(moves.byRound().size(), "round")
                + (shrunk.isMinimal() ? ", and none can be dropped." : "; 'shrink' may drop more.")
                + " They fit this one seed, so they explain this failure and are no strategy."
                + (shrunk.witness().failure().equals(shrunk.original().failure())
                        ? ""
                        : " With them it fails in " + shrunk.witness().failure() + ".");
    }

    /** Whose hypotheses these claims have. */
    static String owner(List<Claim> claims) {
        return claims.stream()
                        .allMatch(claim -> claim.tested().section() != Section.OWN
                                && claim.tested().section() != Section.ONE_STEP)
                ? "the paper"
                : "the claim";
    }

    public static String starFootnote(List<Result> results) {
        String owner = owner(results.stream().map(Result::claim).toList());
        return "* Outside " + owner + "'s hypotheses, where a failure is no counterexample to " + owner + ".";
    }

    /** Such as "3 forgotten-node, 1 lost-join". */
    public static String kinds(Tally tally) {
        return tally.kinds().entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey())
                .collect(Collectors.joining(", "));
    }
}
