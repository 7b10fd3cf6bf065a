package twosteps.suite.traces;

import twosteps.model.churn.Rule;

/**
 * Where a trace breaks a churn rule.
 *
 * @param firstRound the start of the window, or the last round again for a rule about a single round
 * @param detail the counts, as a clause for the user
 */
public record Breach(Rule rule, int firstRound, int lastRound, String detail) {}
