package twosteps.suite.internal.hunting;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import twosteps.suite.adversaries.Tactic;
import twosteps.suite.adversaries.internal.Clue;
import twosteps.suite.adversaries.internal.Finesse;

/** One field of a generated move, as a number for which 0 is the plainest value. Varying and shrinking treat all fields alike. */
@SuppressWarnings("EnumOrdinal") // The numbers are never stored.
enum Gene {
    DELAY,
    PERIOD,
    EIGHTHS,
    FIRST,
    SENDERS,
    HOSTS,
    FILLS,
    CLUE,
    ABOUT,
    ONLY_VETERANS,
    ONLY_ON_FULL_BUDGET,
    JOINERS,
    VIA,
    NAME;

    int of(Tactic move) {
        return all(move)[ordinal()];
    }

    Tactic set(Tactic move, int value) {
        int[] genes = all(move);
        genes[ordinal()] = value;
        PrimitiveIterator.OfInt next = Arrays.stream(genes).iterator();
        Tactic.Order[] orders = Tactic.Order.values();
        return new Tactic(
                next.nextInt(),
                next.nextInt(),
                next.nextInt(),
                orders[next.nextInt()],
                next.nextInt(),
                orders[next.nextInt()],
                next.nextInt() > 0,
                new Finesse(
                        Clue.values()[next.nextInt()],
                        next.nextInt(),
                        next.nextInt() > 0,
                        next.nextInt() > 0,
                        next.nextInt(),
                        next.nextInt(),
                        next.nextInt()));
    }

    private static int[] all(Tactic move) {
        Finesse finesse = move.finesse();
        return new int[] {
            move.delay(),
            move.period(),
            move.eighths(),
            move.first().ordinal(),
            move.senders(),
            move.hosts().ordinal(),
            move.fills() ? 1 : 0,
            finesse.clue().ordinal(),
            finesse.about(),
            finesse.onlyVeterans() ? 1 : 0,
            finesse.onlyOnFullBudget() ? 1 : 0,
            finesse.joiners(),
            finesse.via(),
            finesse.name()
        };
    }
}
