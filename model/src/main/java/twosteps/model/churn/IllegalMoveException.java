package twosteps.model.churn;

import twosteps.model.BadInputException;

/** An adversary broke a rule. That is bad input, and never a counterexample. */
public final class IllegalMoveException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final Rule rule;
    private final int round;
    private final int moveIndex;

    IllegalMoveException(Rule rule, int round, int moveIndex, String reason) {
        super("round " + round + " breaks the rule " + rule.key() + ": " + reason);
        this.rule = rule;
        this.round = round;
        this.moveIndex = moveIndex;
    }

    public Rule rule() {
        return rule;
    }

    public int round() {
        return round;
    }

    /** Where the offending move stands among the moves of its round, from 0. */
    public int moveIndex() {
        return moveIndex;
    }
}
