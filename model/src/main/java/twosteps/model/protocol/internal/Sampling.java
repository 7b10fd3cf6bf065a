package twosteps.model.protocol.internal;

import java.util.List;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Fractions;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Placement;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Point;

/** Alg-Sampling: routes a token to a random point, where a random offset picks one node right of it. */
public final class Sampling {
    private final Routing routing;
    private final Geometry geometry;
    private final int offsets;
    private final Scheme scheme;
    private final Rules rules;

    public Sampling(Parameters parameters, Variant variant) {
        routing = new Routing(parameters, variant);
        geometry = Geometry.of(parameters);
        offsets = (int) Math.min(Fractions.floor(parameters.halfSwarm().multiply(2)) + 1, Integer.MAX_VALUE);
        rules = Rules.of(variant);
        scheme = parameters.scheme();
    }

    /** How many values Δ has: it is uniform in 0..⌊2cλ⌋. */
    public int offsets() {
        return offsets;
    }

    /** The tokens that a member starts in a round. */
    public List<Routed> start(Seat seat, int count, int round, Coins coins) {
        return IntStream.range(0, count)
                .mapToObj(number -> token(seat.node(), seat.position(), round, number, coins))
                .toList();
    }

    public Routed token(int sender, Point position, int round, int number, Coins coins) {
        Contents.Token token = draw(number, coins);
        return routing.message(sender, position, round, new Cargo.Sample(number, token.offset()), token.target());
    }

    /** The target and the offset of one of a member's tokens. */
    public Contents.Token draw(int number, Coins coins) {
        Coins token = tokenCoins(coins).at(number);
        return new Contents.Token(Point.wrapping(token.bits()), token.at(0).below(offsets));
    }

    /** A member's coins for its tokens of a round. Each token has the branch at its number. */
    public static Coins tokenCoins(Coins member) {
        return member.named("sample");
    }

    /** The delivered tokens that, as far as this holder can tell, are meant for itself. In one-step it gets no others. */
    public List<Routed> accepted(Seat seat, List<Routed> delivered) {
        return delivered.stream()
                .filter(message -> message.cargo() instanceof Cargo.Sample sample
                        && (scheme == Scheme.ONE_STEP || picks(seat, message.target(), sample.offset())))
                .toList();
    }

    /** The test that each holder makes on its own view. */
    public boolean picks(Seat seat, Point target, int offset) {
        int entry = recipient(seat.view(), target, offset);
        return entry >= 0 && seat.view().node(entry) == seat.node();
    }

    /** The entry that a token is for among the listed nodes, or −1 if there is none. */
    public int recipient(Placement listed, Point target, int offset) {
        return recipient(listed, target, offset, geometry, rules);
    }

    static int recipient(Placement listed, Point target, int offset, Geometry geometry, Rules rules) {
        Arc right = geometry.rightHalf(target);
        Swarm rightHalf = listed.within(right);
        if (rightHalf.isEmpty()) {
            return -1;
        }
        Arc counted = rules.rankModulus().apply(geometry, target);
        int rank = offset % (counted.equals(right) ? rightHalf : listed.within(counted)).size();
        return rank < rightHalf.size() ? rightHalf.entry(rank) : -1;
    }
}
