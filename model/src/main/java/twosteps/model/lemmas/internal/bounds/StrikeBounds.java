package twosteps.model.lemmas.internal.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** What an adversary can do to an overlay once it sees the handover into it. */
public final class StrikeBounds {
    private StrikeBounds() {}

    /**
     * A sender's CREATEs go to two arcs of 10ρ in all, which hold its own position's swarm. The adversary removes as many
     * of these recipients as it may, at random, and Definition 6 fails if that is more than a quarter of the swarm.
     */
    private static List<Bound.Term> escapes(Parameters parameters) {
        if (parameters.late() > 1) {
            return List.of(new Bound.Term("the adversary sees the overlay too late", LogProbability.ONE));
        }
        double radius = SwarmBounds.radius(parameters);
        Binomial recipients = new Binomial(parameters.nodes(), Math.min(1, 10 * radius));
        Binomial swarm = new Binomial(parameters.nodes(), 2 * radius);
        long most = Math.min(parameters.nodes(), (long) (1.1 * recipients.mean()) + 1);
        long smallest = Math.min(most, (long) (0.9 * swarm.mean()));
        long largest = (long) (1.1 * swarm.mean()) + 1;
        return List.of(
                new Bound.Term(
                        "the sender has more than " + Words.count(most, "recipient"), recipients.atLeast(most + 1)),
                new Bound.Term(
                        "the swarm's size is a tenth off its mean",
                        swarm.atMost(smallest - 1).plus(swarm.atLeast(largest + 1))),
                new Bound.Term(
                        "the strike takes at most " + Words.count(largest / 4, "node") + " of the swarm",
                        new Hypergeometric(most, smallest, Math.min(most, budget(parameters))).atMost(largest / 4)));
    }

    public static Bound fails(Parameters parameters) {
        return Bound.atMost(parameters, escapes(parameters));
    }

    public static boolean budgetSuffices(Parameters parameters) {
        return parameters
                        .halfSwarm()
                        .multiply(4)
                        .compareTo(parameters.get(Parameter.ALPHA).multiply(parameters.nodes()))
                <= 0;
    }

    public static Bound succeeds(Parameters parameters) {
        return Bound.unless(Bound.whp(parameters), escapes(parameters).toArray(Bound.Term[]::new))
                .by(
                        "The adversary waits for an overlay's second round, in which with late=1 it sees the CREATEs that built it. It picks one sender, and removes "
                                + Words.number((double) budget(parameters))
                                + " of its recipients at random, or all if they are fewer. They lie on arcs of 10ρ in all, so that is over a quarter of the swarm at the sender's position.");
    }

    /**
     * In round 2i+2 the adversary knows where the senders of the handover into D_i were. It takes one near 1/5 and one near
     * 7/10, whose de Bruijn recipients are nearly the same, and removes whom only the first sent to: the arc 1/5 ± 2ρ.
     */
    public static Bound spoilsIntroducers(Parameters parameters) {
        double radius = SwarmBounds.radius(parameters);
        boolean canAim =
                parameters.late() <= 2 && parameters.contentLate() <= parameters.window() + 1 && radius <= 1.0 / 50;
        return DoubleStream.of(0.01, 0.05, 0.1)
                .mapToObj(slack -> {
                    // Three tenths of a node's neighbours are near its lower half, and there share only that arc with
                    // it.
                    double exposed = canAim ? 0.3 * 4 * (0.5 - slack) * radius : 0;
                    LogProbability misses = new Binomial(parameters.nodes(), 2 * slack * radius)
                            .atMost(0)
                            .times(2)
                            .plus(new Binomial(parameters.nodes(), Math.min(1, 4 * (1 + slack) * radius))
                                    .atLeast(budget(parameters) + 1));
                    return Bound.unless(
                            Bound.whp(parameters),
                            new Bound.Term(
                                    "the two neighbours share more than a part of the struck arc",
                                    LogProbability.of(1 - exposed)),
                            new Bound.Term(
                                    "they do not, but the strike finds no such senders or exceeds the budget",
                                    misses.times(exposed)));
                })
                .max(Comparator.comparing(Bound::failure))
                .orElseThrow()
                .by(
                        "In round 2i+2 the adversary sees the handover into overlay i, and has read where its senders were. It takes one sender near 1/5 and one near 7/10, and removes the nodes that only the first sent to. Those are the nodes within about 2ρ of 1/5, which fit its budget of "
                                + Words.count(budget(parameters), "node")
                                + ". Two neighbours whose introducers all lie on that arc then have none that stays.");
    }

    private static long budget(Parameters parameters) {
        return (long) parameters.nodes() - parameters.minVeterans();
    }
}
