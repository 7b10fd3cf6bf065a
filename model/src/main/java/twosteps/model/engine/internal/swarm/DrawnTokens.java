package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.TreeSet;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Setup;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.protocol.internal.SamplingLaw;
import twosteps.model.protocol.internal.Timetable;

/**
 * Draws only the tokens that will be used, when routing is all but sure to deliver them. Tokens are independent and
 * alike, so the users' counts are multinomial, and their tokens are a draw without replacement from all that started.
 */
final class DrawnTokens {
    private final Parameters parameters;
    private final Members senders;
    private final Stage arrival;
    private final Coins coins;
    private final int[] usedBySender;

    /** For each sender, the number of the last draw that had one of its tokens. */
    private final int[] lastDraw;

    private int draws;
    private long tokensLeft;
    private double probabilityLeft = 1;

    DrawnTokens(Setup setup, Members senders, Stage arrival) {
        parameters = setup.parameters();
        this.senders = senders;
        this.arrival = arrival;
        int startRound = arrival.round() - Timetable.of(parameters).dilation();
        coins = setup.forTokensOf(startRound, setup.coins("drawn tokens").at(arrival.round()));
        usedBySender = new int[senders.count()];
        lastDraw = new int[senders.count()];
        tokensLeft = (long) senders.count() * parameters.tokensPerRound();
    }

    Harvest harvest(Demand demand, double neglected) {
        Roster roster = demand.roster();
        SamplingLaw law = new SamplingLaw(arrival.members().lds(), new Sampling(parameters, Variant.NONE).offsets());
        double[] reachesSponsors = reachesSponsors(demand, law);
        Harvest harvest = Harvest.empty(neglected);
        for (int index = 0; index < roster.size(); index++) {
            if (reachesSponsors[index] > 0) {
                double probability = reachesSponsors[index] / (4.0 * parameters.connections());
                int node = roster.node(index);
                harvest.forwarded()
                        .put(node, draw(probability, coins.named("forwarded").at(node)));
            }
        }
        for (int host : new TreeSet<>(demand.hosts())) {
            int entry = arrival.members().listing().entryOf(host);
            if (entry >= 0) {
                harvest.kept()
                        .put(
                                host,
                                draw(
                                        law.probability(entry) / 2,
                                        coins.named("kept").at(host)));
            }
        }
        return harvest;
    }

    /** For each node of the roster, the probability that a token reaches one of its sponsors. */
    private double[] reachesSponsors(Demand demand, SamplingLaw law) {
        Roster roster = demand.roster();
        double[] sums = new double[roster.size()];
        Placement listed = arrival.members().placement();
        for (int entry = 0; entry < listed.size(); entry++) {
            int sponsor = roster.indexOf(listed.node(entry));
            for (int slot = 0; sponsor >= 0 && slot < demand.slots().count(sponsor); slot++) {
                int occupant = roster.indexOf(demand.slots().occupant(sponsor, slot));
                if (occupant >= 0) {
                    sums[occupant] += law.probability(entry);
                }
            }
        }
        return sums;
    }

    /** The distinct senders of one user's tokens. */
    private IntList draw(double probability, Coins userCoins) {
        int perSender = parameters.tokensPerRound();
        int[] tokens = new int[(int) Draws.binomial(tokensLeft, probability / probabilityLeft, userCoins.at(-1))];
        tokensLeft -= tokens.length;
        probabilityLeft -= probability;
        draws++;
        int drawn = 0;
        int distinct = 0;
        for (long attempt = 0; drawn < tokens.length; attempt += 2) {
            int sender = userCoins.at(attempt).below(usedBySender.length);
            if (userCoins.at(attempt + 1).below(perSender) >= usedBySender[sender]) {
                usedBySender[sender]++;
                drawn++;
                tokens[distinct] = senders.node(sender);
                distinct += lastDraw[sender] == draws ? 0 : 1;
                lastDraw[sender] = draws;
            }
        }
        return IntArrayList.wrap(tokens, distinct);
    }
}
