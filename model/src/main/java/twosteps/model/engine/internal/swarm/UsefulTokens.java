package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.SplitMix;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.internal.ArcIndex;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Cargo;
import twosteps.model.protocol.internal.FreshNodes;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.ring.Point;

/**
 * Finds the few tokens that their recipients would put to use. That takes the coins of {@link Sampling#draw} and
 * {@link FreshNodes#slotFor} for every token, so they are tossed for all of a sender's tokens at once.
 */
final class UsefulTokens {
    private final int offsets;
    private final int choices;
    private final ArcIndex rightHalves;

    /** By entry of the overlay of the arrival. The choices that waste a token lie in one stretch. */
    private final int[] firstIdleChoice;

    private final int[] idleChoices;
    private final long[] sharingKeys;

    /** By number of the token. */
    private final long[] numbers;

    private final long[] serials;
    private final long[] targets;
    private final long[] tags;
    private final long[] tosses;
    private final int[] recipients;

    private final int[] found;

    UsefulTokens(Parameters parameters, Stage arrival, Demand demand) {
        int slots = new FreshNodes(parameters, Variant.NONE).slotCount();
        Placement listed = arrival.members().placement();
        offsets = new Sampling(parameters, Variant.NONE).offsets();
        choices = 2 * slots;
        rightHalves = new ArcIndex(listed, arrival.ahead().geometry().swarmRadius());
        // One more entry stands for nobody.
        firstIdleChoice = new int[listed.size() + 1];
        idleChoices = new int[listed.size() + 1];
        sharingKeys = new long[listed.size() + 1];
        Arrays.fill(idleChoices, choices);
        for (int entry = 0; entry < listed.size(); entry++) {
            int node = listed.node(entry);
            int index = demand.roster().indexOf(node);
            if (index >= 0) {
                firstIdleChoice[entry] = demand.slots().count(index);
                idleChoices[entry] = (demand.hosts().contains(node) ? slots : choices) - firstIdleChoice[entry];
                sharingKeys[entry] =
                        FreshNodes.sharingCoins(arrival.coins().at(node)).bits();
            }
        }
        int count = parameters.tokensPerRound();
        numbers = IntStream.range(0, count).asLongStream().toArray();
        serials = IntStream.range(0, count).mapToLong(Cargo.Sample::serial).toArray();
        targets = new long[count];
        tags = new long[count];
        tosses = new long[count];
        recipients = new int[count];
        found = new int[count];
    }

    /** How many of one sender's tokens are of use, if every recipient knows its neighbours. They stay until the next call. */
    int find(Coins tokenCoins, Coins tagCoins) {
        SplitMix.at(tokenCoins.bits(), numbers, targets);
        SplitMix.at(tagCoins.bits(), serials, tags);
        SplitMix.at(targets, 0, tosses);
        findRecipients();
        SplitMix.at(tosses, tags, tosses);
        return keepUsed();
    }

    int number(int useful) {
        return found[useful];
    }

    int recipient(int useful) {
        return recipients[found[useful]];
    }

    /** Whether a token is used is a toss, so they are counted without a branch. */
    private int keepUsed() {
        int count = 0;
        for (int number = 0; number < recipients.length; number++) {
            found[count] = number;
            count += uses(recipients[number], tosses[number]);
        }
        return count;
    }

    /** Takes the offsets from the tosses, and leaves the recipients' keys in their place. */
    private void findRecipients() {
        for (int number = 0; number < recipients.length; number++) {
            long arc = rightHalves.at(targets[number] & (Point.RING - 1));
            int recipient = ArcIndex.size(arc) == 0
                    ? sharingKeys.length - 1
                    : rightHalves.entry(arc, SplitMix.below(tosses[number], offsets) % ArcIndex.size(arc));
            recipients[number] = recipient;
            tosses[number] = sharingKeys[recipient];
        }
    }

    boolean hasUse(int recipient) {
        return idleChoices[recipient] < choices;
    }

    boolean wouldUse(int recipient, long tag) {
        return uses(recipient, SplitMix.at(sharingKeys[recipient], tag)) == 1;
    }

    private int uses(int recipient, long toss) {
        int beyond = SplitMix.below(toss, choices) - firstIdleChoice[recipient];
        return (beyond | (idleChoices[recipient] - 1 - beyond)) >>> (Integer.SIZE - 1);
    }
}
