package twosteps.suite.internal.hunting;

import twosteps.suite.internal.running.Totals;
import twosteps.suite.verdicts.Interval;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.verdicts.internal.Confidence;

/**
 * An adversary's whole runs on seeds that nothing else has seen. The runs double until they decide, and each look gets its
 * own part of the error, as does each confirmation of a hunt. So stopping early and trying again cost no confidence.
 *
 * @param refutes whether they fail more often than allowed
 * @param isOpen whether more runs might still show that
 */
public record Confirmation(Suspect suspect, Totals totals, boolean refutes, boolean isOpen) {
    private static final int FIRST_RUNS = 50;
    private static final int LOOKS = 7;
    private static final long MOST_RUNS = (long) FIRST_RUNS << (LOOKS - 1);

    /** Giving up needs no confidence, since it refutes nothing. */
    private static final double ERROR_OF_GIVING_UP = 0.05;

    /** Plays so many more runs, on the seeds of a look. */
    interface Player {
        Totals play(int look, long runs);
    }

    static double errorOfALook(int attempt) {
        return Confidence.REFUTATION_ERROR / attempt / (attempt + 1) / LOOKS;
    }

    /** The attempts of one hunt are numbered from 1. */
    static Confirmation of(Suspect suspect, double allowed, int attempt, Player player) {
        double error = errorOfALook(attempt);
        Totals totals = new Totals();
        for (int look = 0; look < LOOKS; look++) {
            long goal = (long) FIRST_RUNS << look;
            totals.add(player.play(look, goal - totals.tally().runs()));
            Tally tally = totals.tally();
            if (tally.runs() < goal) {
                return new Confirmation(suspect, totals, false, true);
            }
            if (tally.interval(error).lower() > allowed) {
                return new Confirmation(suspect, totals, true, false);
            }
            long hopedFor = (long) (tally.interval(ERROR_OF_GIVING_UP).upper() * MOST_RUNS);
            if (tally.tried() == 0 || Interval.of(hopedFor, MOST_RUNS, error).lower() <= allowed) {
                break;
            }
        }
        return new Confirmation(
                suspect,
                totals,
                false,
                totals.tally().failures() > allowed * totals.tally().tried());
    }
}
