package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import twosteps.model.chance.Coins;
import twosteps.model.chance.internal.Draws;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Ids;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Variant;

/** Alg-Random: keeps every node that is not yet a member in the slots of some members, which sponsor its JOINs. */
public final class FreshNodes {
    /** In place of a slot: the member keeps the token for its own joiners. */
    public static final int KEPT = -1;

    private final int connections;
    private final Rules rules;
    private final boolean splitsPools;

    public FreshNodes(Parameters parameters, Variant variant) {
        connections = parameters.connections();
        rules = Rules.of(variant);
        splitsPools = parameters.scheme() == Scheme.ONE_STEP && variant != Variant.SHARED_POOL;
    }

    /** The tokens that a node asks from, and those that it gives away. */
    public record Pools(IntList forConnects, IntList forGifts) {}

    /** A token that sampling has brought to a member. */
    public record Sampled(int member, long tag) {}

    /** What a node held in a round: the occupants of its slots, and the members whose tokens it could use. */
    public record Care(IntList slots, IntList tokens) {}

    /** A member's round: it fills its slots, shares out the sampled tokens, and only then serves its joiners. */
    public Care asMember(
            Mail mail, List<Sampled> sampled, List<Integer> joiners, Coins coins, Outbox.Builder<Message> out) {
        IntList slots = slots(mail.connects(), coins);
        IntList tokens = share(sampled, mail.tokens(), slots, coins, out);
        welcome(joiners, pools(rules.giftPool().of(mail.tokens(), tokens), !joiners.isEmpty(), coins), coins, out);
        return new Care(slots, tokens);
    }

    /** A fresh node's round: it serves its joiners and asks for new sponsors. */
    public Care asFresh(int node, Mail mail, List<Integer> joiners, Coins coins, Outbox.Builder<Message> out) {
        Pools pools = pools(mail.tokens(), !joiners.isEmpty(), coins);
        welcome(joiners, pools, coins, out);
        connect(node, pools.forConnects(), coins, out);
        return new Care(IntList.of(), mail.tokens());
    }

    /**
     * In one-step a host splits its tokens in two. Its CONNECTs show two rounds later, and would otherwise name the very members that its
     * joiners then depend on.
     */
    public Pools pools(IntList tokens, boolean isHost, Coins coins) {
        if (!splitsPools || !isHost) {
            return new Pools(tokens, tokens);
        }
        IntList shuffled = IntArrayList.wrap(Draws.distinct(tokens, tokens.size(), coins.named("split")));
        int half = (tokens.size() + 1) / 2;
        return new Pools(shuffled.subList(0, half), shuffled.subList(half, tokens.size()));
    }

    /** 2δ. */
    public int slotCount() {
        return 2 * connections;
    }

    /**
     * Who gets this round's slots. Requests arrive in no particular order, so when there are too many, chance decides.
     * Which slot a node has makes no difference, since tokens go to random slots.
     */
    public IntList slots(IntList requests, Coins coins) {
        return requests.size() <= slotCount()
                ? requests
                : Ids.sorted(IntArrayList.wrap(Draws.distinct(requests, slotCount(), coins.named("slots"))));
    }

    /** The slot that a sampled token goes to, or with probability 1/2 {@link #KEPT}. */
    public int slotFor(long tag, Coins coins) {
        int choice = sharingCoins(coins).at(tag).below(2 * slotCount());
        return choice < slotCount() ? choice : KEPT;
    }

    public static Coins sharingCoins(Coins member) {
        return member.named("token");
    }

    /** The members that are asked to sponsor a node, by the node itself or by its host. */
    public int[] connectsFor(int node, IntList tokens, Coins coins) {
        return Draws.distinct(tokens, connections, coins.named("connect").at(node));
    }

    /** The tokens that a host gives to a joiner. */
    public int[] giftFor(int joiner, IntList tokens, Coins coins) {
        return Draws.distinct(tokens, connections, coins.named("gift").at(joiner));
    }

    /** Keeps each sampled token or passes it to a slot, and returns all tokens that the node can use now. */
    private IntList share(
            List<Sampled> sampled, IntList received, IntList slots, Coins coins, Outbox.Builder<Message> out) {
        IntList tokens = new IntArrayList(received);
        for (Sampled token : sampled) {
            int slot = slotFor(token.tag(), coins);
            if (slot == KEPT) {
                tokens.add(token.member());
            } else if (slot < slots.size()) {
                out.send(new Message.Token(token.member()), slots.getInt(slot));
            }
        }
        return Ids.sorted(tokens);
    }

    /** Finds each joiner its first sponsors, and gives it tokens to find the next ones. */
    private void welcome(List<Integer> joiners, Pools pools, Coins coins, Outbox.Builder<Message> out) {

        for (int joiner : joiners) {
            connect(joiner, pools.forConnects(), coins, out);
            for (int member : giftFor(joiner, pools.forGifts(), coins)) {
                out.send(new Message.Token(member), joiner);
            }
        }
    }

    private void connect(int node, IntList tokens, Coins coins, Outbox.Builder<Message> out) {
        int[] members = connectsFor(node, tokens, coins);
        out.send(new Message.Connect(node), members.length, copy -> members[copy]);
    }
}
