package twosteps.suite;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import twosteps.model.engine.Engine;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.checking.RunJobs;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.internal.running.Totals;
import twosteps.suite.verdicts.Margin;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;
import twosteps.suite.witnesses.Witness;

/** How a claim fared in a given number of runs. */
public final class Runs {
    private final Claim claim;
    private final Reading reading;
    private final Scenario scenario;
    private final Tally tally;
    private final Turnover turnover;
    private final long broken;
    private final OptionalDouble measured;
    private final Optional<Witness> witness;
    private final Optional<String> untested;
    private final Supplier<Optional<Margin>> margin;

    /** The mean number of nodes in a run that left, that joined, and that joined and became members. */
    public record Turnover(double departures, double joins, double matured) {}

    Runs(
            Claim claim,
            Reading reading,
            Scenario scenario,
            RunJobs.Counted allTotals,
            Optional<Witness> witness,
            Supplier<Optional<Margin>> margin) {
        this.margin = margin;
        Totals totals = allTotals.event();
        this.claim = claim;
        this.reading = reading;
        this.scenario = scenario;
        tally = totals.tally();
        measured = totals.values().getN() == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(totals.values().getMean());
        turnover = new Turnover(
                allTotals.departures().values().getMean(),
                allTotals.joins().values().getMean(),
                allTotals.matured().values().getMean());
        broken = Math.round(allTotals.broken().values().getSum());
        this.witness = witness;
        untested = claim.runnable(reading).whyUntested(scenario, tally, turnover.departures() + turnover.joins() > 0);
    }

    public Claim claim() {
        return claim;
    }

    public Reading reading() {
        return reading;
    }

    public Parameters parameters() {
        return scenario.parameters();
    }

    public Engine engine() {
        return scenario.engine();
    }

    /** Whether the overlays were given for free, so that the engine played no part. */
    public boolean onIdealOverlays() {
        return scenario.ideal();
    }

    /** How many runs ended at a break of the overlay. The claim was watched only until then. */
    public long broken() {
        return broken;
    }

    public Strategy adversary() {
        return scenario.strategy();
    }

    public Tally tally() {
        return tally;
    }

    /** Present if no run failed only because none put the claim to the test. */
    public Optional<String> whyInconclusive() {
        return untested;
    }

    /** The mean of what the claim measures, if anything: for congestion, the copies per node and round. */
    public OptionalDouble measured() {
        return measured;
    }

    /** The runs' closest call. For a chosen adversary, the first call plays some runs against random churn. */
    public Optional<Margin> margin() {
        return margin.get();
    }

    public Turnover turnover() {
        return turnover;
    }

    /** What the claim assumes and the parameters do not meet. */
    public List<String> unmetHypotheses() {
        return claim.unmetHypotheses(reading, parameters());
    }

    /** The first failed run. */
    public Optional<Witness> witness() {
        return witness;
    }
}
