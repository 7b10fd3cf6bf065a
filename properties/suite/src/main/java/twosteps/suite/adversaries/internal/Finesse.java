package twosteps.suite.adversaries.internal;

/**
 * What a generated move can do beyond its basic fields. Names are numbers from 1, shown as letters, and 0 is none.
 *
 * @param about the name of the clue's subjects; without one they are all nodes, in the move's order
 * @param onlyVeterans whether it spares nodes younger than a window
 * @param onlyOnFullBudget whether it skips a turn unless αn nodes may leave
 * @param joiners how many nodes it adds beyond replacements
 * @param via the name of the hosts that it tries first
 * @param name what it calls those joiners
 */
public record Finesse(
        Clue clue, int about, boolean onlyVeterans, boolean onlyOnFullBudget, int joiners, int via, int name) {
    public static final Finesse NONE = new Finesse(Clue.NONE, 0, false, false, 0, 0, 0);

    public static String letter(int name) {
        return Character.toString('A' + name - 1);
    }
}
