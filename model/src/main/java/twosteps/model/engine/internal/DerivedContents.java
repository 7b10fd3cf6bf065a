package twosteps.model.engine.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.ring.Point;

/** The contents of a round, worked out on demand from its overlay and slots, for worlds that keep no node states. */
public final class DerivedContents implements Contents {
    private final Setup setup;
    private final int round;
    private final Listing overlay;
    private final Slots slots;

    public DerivedContents(Setup setup, int round, Listing overlay, Slots slots) {
        this.setup = setup;
        this.round = round;
        this.overlay = overlay;
        this.slots = slots;
    }

    @Override
    public int round() {
        return round;
    }

    @Override
    public List<Integer> nodes() {
        return slots.nodes();
    }

    @Override
    public Optional<Point> positionOf(int node) {
        return slots.isLive(node) ? overlay.positionOf(node) : Optional.empty();
    }

    @Override
    public List<Integer> slotsOf(int node) {
        return slots.of(node);
    }

    @Override
    public List<Announcement> announcementsBy(int node) {
        return positionOf(node)
                .map(position ->
                        Started.announcements(setup.maintenance().announce(node, position, slots.of(node), round)))
                .orElse(List.of());
    }

    @Override
    public List<Token> tokensBy(int node) {
        Sampling sampling = new Sampling(setup.parameters(), setup.variant());
        Coins coins = setup.forTokensOf(round, setup.nodeCoins(round)).at(node);
        int count = positionOf(node).isPresent() ? setup.parameters().tokensPerRound() : 0;
        return new AbstractList<>() {
            @Override
            public Token get(int number) {
                return sampling.draw(Objects.checkIndex(number, count), coins);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
