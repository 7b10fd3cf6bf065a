package twosteps.model.engine.internal.pools;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.SplitMix;

/**
 * Finds a random share of a pool: each of its members independently, with one probability.
 *
 * <p>Taking the first tokens would favour members that sent several. So one of each member's tokens is picked to stand
 * for it, and the member is in the share if that token lies in the front of the user's part of the line. The front is
 * searched for all tokens, and the back only for those of the members found in the front.
 *
 * <p>Senders are independent of each other, so each instance serves one block of them.
 */
final class Thinning {
    private static final int IN_THE_BACK = Integer.MIN_VALUE;

    private final int[] senders;
    private final Urn earlier;
    private final Urn later;
    /** For each sender, the tokens found for the current order; negative once one in the back stands for it. */
    private final int[] tokens;

    private final IntArrayList found = new IntArrayList();
    private final IntArrayList candidates = new IntArrayList();
    /** The shares of a batch of orders, one after the other, and where each starts. */
    private final IntArrayList ids = new IntArrayList();

    private final IntArrayList starts = IntArrayList.of(0);

    Thinning(Revealed earlier, Revealed later, int[] senders) {
        this.senders = senders;
        this.earlier = new Urn(earlier.between(senders[0], senders[senders.length - 1]), senders);
        this.later = new Urn(later.between(senders[0], senders[senders.length - 1]), senders);
        tokens = new int[senders.length];
    }

    void startBatch() {
        ids.clear();
        starts.size(1);
    }

    /** Adds the ids in the share of the batch's order with this number to a list. */
    void copyShare(int number, IntArrayList to) {
        to.addElements(
                to.size(), ids.elements(), starts.getInt(number), starts.getInt(number + 1) - starts.getInt(number));
    }

    /** Finds the share of the batch's next order. */
    void serve(Order order, double share, Coins coins) {
        found.clear();
        earlier.searchForAll(share * order.passedOn(), coins.at(0), found);
        later.searchForAll(share * order.kept(), coins.at(1), found);
        noteCandidates();
        found.clear();
        earlier.searchFor(candidates, (1 - share) * order.passedOn(), coins.at(2), found);
        later.searchFor(candidates, (1 - share) * order.kept(), coins.at(3), found);
        letTheBackCompete(coins.at(4).bits());
        addThoseInFront();
        starts.add(ids.size());
    }

    private void noteCandidates() {
        candidates.size(found.size());
        int[] senderOf = found.elements();
        int[] distinct = candidates.elements();
        int count = 0;
        for (int token = 0; token < found.size(); token++) {
            if (tokens[senderOf[token]]++ == 0) {
                distinct[count++] = senderOf[token];
            }
        }
        candidates.size(count);
    }

    /** A member's k-th token takes over with probability 1/k, which leaves each as likely to stand for it as any other. */
    private void letTheBackCompete(long key) {
        for (int token = 0; token < found.size(); token++) {
            int sender = found.getInt(token);
            int count = ++tokens[sender] & ~IN_THE_BACK;
            tokens[sender] |= (SplitMix.below(SplitMix.at(key, token), count) - 1) & IN_THE_BACK;
        }
    }

    private void addThoseInFront() {
        int count = ids.size();

        ids.addElements(count, candidates.elements(), 0, candidates.size());
        int[] chosen = ids.elements();
        for (int place = count; place < ids.size(); place++) {
            int sender = chosen[place];
            chosen[place] = senders[sender] | (tokens[sender] & IN_THE_BACK);
            tokens[sender] = 0;
        }
        // Without a branch, which would be a toss, and in a loop of its own, so that the lookups above can overlap.
        for (int place = count; place < ids.size(); place++) {
            int id = chosen[place];
            chosen[count] = id;
            count += ~id >>> (Integer.SIZE - 1);
        }
        ids.size(count);
    }

    Revealed ofTheLater() {
        return later.revealed();
    }
}
