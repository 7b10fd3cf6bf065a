package twosteps.suite.claims.internal.maintenance;

import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.parameters.Parameters;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Reckoned;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.internal.Words;

/** What an adversary with late=1 can do in an overlay's second round, when it sees the handover into that overlay. */
final class Strike {
    private Strike() {}

    /**
     * A sender's CREATEs go to two arcs of 10ρ in all, which hold its own position's swarm. The adversary removes as many
     * of these recipients as it may, at random, and Definition 6 fails if that is more than a quarter of the swarm.
     */
    static Bound succeeds(Parameters parameters) {
        if (parameters.late() > 1
                || StrictMath.log(parameters.bootstrap() + 2.0)
                        > -Bound.whp(parameters).ln()) {
            return Bound.unless(
                    Bound.whp(parameters),
                    new Bound.Term("the adversary sees the overlay, or may move, too late", LogProbability.ONE));
        }
        double radius = SwarmBounds.radius(parameters);
        Binomial recipients = new Binomial(parameters.nodes(), Math.min(1, 10 * radius));
        Binomial swarm = new Binomial(parameters.nodes(), 2 * radius);
        long most = Math.min(parameters.nodes(), (long) (1.1 * recipients.mean()) + 1);
        long smallest = Math.min(most, (long) (0.9 * swarm.mean()));
        long largest = (long) (1.1 * swarm.mean()) + 1;
        return Bound.unless(
                Bound.whp(parameters),
                new Bound.Term(
                        "the sender has more than " + Words.count(most, "recipient"), recipients.atLeast(most + 1)),
                new Bound.Term(
                        "the swarm's size is a tenth off its mean",
                        swarm.atMost(smallest - 1).plus(swarm.atLeast(largest + 1))),
                new Bound.Term(
                        "the strike takes at most " + Words.count(largest / 4, "node") + " of the swarm",
                        new Hypergeometric(most, smallest, Math.min(most, budget(parameters))).atMost(largest / 4)));
    }

    static Reckoned.Comparison fitsTheBudget(Parameters parameters) {
        Binomial aimedAt = new Binomial(parameters.nodes(), Math.min(1, 4 * SwarmBounds.radius(parameters)));
        return new Reckoned.Comparison(
                "chance that a strike on " + Words.number(aimedAt.mean()) + " nodes exceeds the budget of "
                        + Words.number((double) budget(parameters)),
                Span.atMost(aimedAt.atLeast(budget(parameters) + 1).value()),
                Span.atMost(Bound.whp(parameters).value()));
    }

    private static long budget(Parameters parameters) {
        return (long) parameters.nodes() - parameters.minVeterans();
    }
}
