package twosteps.model.engine.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import twosteps.model.BadInputException;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.internal.Ids;
import twosteps.model.protocol.internal.Announcing;
import twosteps.model.protocol.internal.Sampling;
import twosteps.model.ring.Point;

/** The contents of a round, worked out on demand from its overlay and slots, for worlds that keep no node states. */
public final class DerivedContents implements Contents {
    private final Setup setup;
    private final int round;
    private final Listing overlay;
    private final Seating seating;
    private final boolean showsTokens;

    /** An engine that has used other tokens than the nodes' own, and still does when they can be read, must not show them. */
    public DerivedContents(Setup setup, int round, Listing overlay, Seating seating, boolean showsTokens) {
        this.setup = setup;
        this.round = round;
        this.overlay = overlay;
        this.seating = seating;
        this.showsTokens = showsTokens;
    }

    @Override
    public int round() {
        return round;
    }

    @Override
    public List<Integer> nodes() {
        return seating.nodes();
    }

    @Override
    public Optional<Point> positionOf(int node) {
        return seating.isLive(node) ? overlay.positionOf(node) : Optional.empty();
    }

    @Override
    public List<Integer> slotsOf(int node) {
        return seating.slotsOf(node);
    }

    @Override
    public List<Announcement> announcementsBy(int node) {
        return positionOf(node)
                .map(position -> Started.announcements(
                        setup.announcing().announce(node, position, seating.slotsOf(node), round)))
                .orElse(List.of());
    }

    @Override
    public List<Announcement> announcements() {
        IntList announced = new IntArrayList(seating.seated());
        nodes().stream().filter(node -> overlay.entryOf(node) >= 0).forEach(node -> announced.add((int) node));
        Announcing announcing = setup.announcing();
        return !announcing.calendar().startsOverlay(round)
                ? List.of()
                : Ids.sorted(announced)
                        .intStream()
                        .mapToObj(node -> announcing.announcement(node, round))
                        .toList();
    }

    @Override
    public List<Token> tokensBy(int node) {
        Sampling sampling = new Sampling(setup.parameters(), setup.variant());
        Coins coins = setup.forTokensOf(round, setup.nodeCoins(round)).at(node);
        int count = positionOf(node).isPresent() ? setup.parameters().tokensPerRound() : 0;
        return new AbstractList<>() {
            @Override
            public Token get(int number) {
                if (!showsTokens) {
                    throw new BadInputException(
                            "the large engine draws only the tokens that are used, so it cannot show tokens while they matter; raise content-late to 2λ+6, or use the swarm engine on fewer nodes");
                }
                return sampling.draw(Objects.checkIndex(number, count), coins);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
