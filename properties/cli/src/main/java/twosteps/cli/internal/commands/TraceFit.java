package twosteps.cli.internal.commands;

import com.fasterxml.jackson.databind.node.ObjectNode;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.traces.Breach;
import twosteps.suite.traces.Rounds;

/** How the rounds of a trace fit the churn rules, as JSON and in words. */
final class TraceFit {
    private TraceFit() {}

    static ObjectNode fields(ObjectNode json, Rounds rounds) {
        json.put("rounds", rounds.count())
                .put("n", rounds.nodes())
                .put("kappa", rounds.kappa().doubleValue())
                .put("alpha", rounds.alpha().doubleValue())
                .put("window", rounds.window())
                .put("legal", rounds.isLegal());
        rounds.firstBreach()
                .ifPresent(breach -> json.putObject("firstBreach")
                        .put("rule", breach.rule().key())
                        .put("firstRound", breach.firstRound())
                        .put("lastRound", breach.lastRound())
                        .put("detail", breach.detail()));
        return json;
    }

    static String describe(Breach breach, Rounds rounds) {
        String when = breach.firstRound() == breach.lastRound()
                ? "round " + breach.lastRound()
                : "the window of rounds " + breach.firstRound() + " to " + breach.lastRound();
        return when + ", at " + Durations.format(rounds.timeOf(breach.lastRound())) + ", breaks the rule "
                + breach.rule().key() + ": " + breach.detail();
    }
}
