package twosteps.cli.internal.export;

import java.math.BigDecimal;
import java.util.Optional;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.CloseCalls;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.suite.internal.running.Folding;

/** Follows an event through a run, for the closest call of each round. */
final class MarginByRound {
    private final Optional<Event<?>> event;
    private final Optional<Folding<?>> folding;
    private Optional<CloseCalls> calls = Optional.empty();

    /** Twin runs have no quantity, and judging them means playing them. */
    MarginByRound(Optional<Event<?>> watched) {
        event = watched.filter(each -> !TwinRuns.arePlayedBy(each));
        folding = event.map(each -> new Folding<>(each.fold()));
    }

    void see(Round round) {
        folding.ifPresent(each -> each.see(round));
        calls = folding.flatMap(each ->
                        each.judge(event.orElseThrow(), round.parameters()).closeCalls())
                .filter(newest -> newest.latest().round() == round.number());
    }

    /** This and the next are empty where the round had nothing to count. */
    String value() {
        return calls.map(each -> cell(each.latest().value())).orElse("");
    }

    String limit() {
        return calls.map(each -> cell(each.gauge().limit())).orElse("");
    }

    private static String cell(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
