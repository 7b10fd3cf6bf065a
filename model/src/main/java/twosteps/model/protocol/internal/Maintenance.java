package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.model.churn.Contents;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Variant;
import twosteps.model.ring.Point;

/** Alg-LDS: builds a new overlay, with every node at a new position, every two rounds. */
public final class Maintenance {
    private final Routing routing;
    private final Geometry geometry;
    private final PositionHash hash;
    private final Rules rules;
    private final int lead;

    public Maintenance(Parameters parameters, Variant variant, PositionHash hash) {
        this.hash = hash;
        routing = new Routing(parameters, variant);
        geometry = Geometry.of(parameters);
        rules = Rules.of(variant);
        lead = parameters.lambda() + rules.joinLead();
    }

    /** The overlay that the JOINs of an even round are for: D_{t+λ+2} in round 2t. */
    private int overlayAnnouncedIn(int round) {
        return round / 2 + lead;
    }

    /** Until the first JOINs have arrived, the initial overlay stands in for the new ones. */
    public boolean isInitial(int overlay) {
        return overlay < lead;
    }

    /** A node's seat in this round. An even round brings a new one to whoever gets a CREATE. */
    public Optional<Seat> seat(int node, Optional<Seat> previous, Mail mail, int round) {
        if (round % 2 == 1 || isInitial(round / 2)) {
            return previous;
        }
        return mail.created().size() == 0
                ? Optional.empty()
                : Optional.of(new Seat(node, hash.of(node, round / 2), mail.created()));
    }

    /** What a member knows of the overlay of the next round. In an odd round these are its handover edges. */
    public Placement ahead(Seat seat, Mail mail, int round) {
        return round % 2 == 0 || isInitial(round / 2 + 1) ? seat.view() : mail.heard();
    }

    /** The JOINs that a member starts: in even rounds, one for itself and one for each node that it sponsors. */
    public List<Routed> announce(int member, Point position, IntList sponsored, int round) {
        if (round % 2 == 1) {
            return List.of();
        }
        return IntStream.concat(IntStream.of(member), sponsored.intStream())
                .distinct()
                .mapToObj(node -> join(member, position, node, round))
                .toList();
    }

    /** What a JOIN of an even round says of its node. */
    public Contents.Announcement announcement(int node, int round) {
        int overlay = overlayAnnouncedIn(round);
        return new Contents.Announcement(node, overlay, hash.of(node, overlay));
    }

    public Routed join(int sender, Point position, int node, int round) {
        Contents.Announcement said = announcement(node, round);
        return routing.message(sender, position, round, new Cargo.Join(node, said.overlay()), said.position());
    }

    /** Passes each delivered JOIN for the next overlay to everyone known in the neighbourhood of its position. */
    public void passOn(Seat seat, List<Routed> delivered, int round, Outbox.Builder<Message> out) {
        IntSet passed = new IntOpenHashSet();
        for (Routed message : delivered) {
            if (message.cargo() instanceof Cargo.Join join
                    && join.overlay() == round / 2 + 1
                    && passed.add(join.node())) {
                int[] entries = seat.view().entriesWithin(geometry.neighbourhood(message.target()));
                Message heard = new Message.Heard(join.node(), message.target());
                out.send(heard, entries.length, copy -> seat.view().node(entries[copy]));
            }
        }
    }

    /** Tells each node that was heard of about those of its future neighbours that were heard of too. */
    public void introduce(Placement heard, Outbox.Builder<Message> out) {
        for (int subject = 0; subject < heard.size(); subject++) {
            IntList listeners = new IntArrayList();
            for (int listener = 0; listener < heard.size(); listener++) {
                if (rules.introduction().tells(geometry, heard.position(listener), heard.position(subject))) {
                    listeners.add(heard.node(listener));
                }
            }
            Message create = new Message.Create(heard.node(subject), heard.position(subject));
            out.send(create, listeners.size(), listeners::getInt);
        }
    }
}
