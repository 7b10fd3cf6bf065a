package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Optional;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Variant;

/** Alg-LDS: builds a new overlay, with every node at a new position, every two rounds. */
public record TwoStepMaintenance(Announcing announcing, Geometry geometry, PositionHash hash, Variant variant)
        implements Maintenance {
    /** An even round brings a new seat to whoever gets a CREATE. */
    @Override
    public Optional<Seat> seat(int node, Optional<Seat> previous, Mail mail, List<Routed> delivered, int round) {
        if (round % 2 == 1 || announcing.isInitial(round / 2)) {
            return previous;
        }
        return mail.created().size() == 0
                ? Optional.empty()
                : Optional.of(new Seat(node, hash.of(node, round / 2), mail.created()));
    }

    /** In an odd round these are its handover edges. */
    @Override
    public Placement ahead(Seat seat, Mail mail, int round) {
        return round % 2 == 0 || announcing.isInitial(round / 2 + 1) ? seat.view() : mail.heard();
    }

    @Override
    public void spread(Seat seat, Mail mail, List<Routed> delivered, int round, Outbox.Builder<Message> out) {
        passOn(seat, delivered, round, out);
        introduce(mail.heard(), out);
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
        Rules.Introduction rule = Rules.of(variant).introduction();
        for (int subject = 0; subject < heard.size(); subject++) {
            IntList listeners = new IntArrayList();
            for (int listener = 0; listener < heard.size(); listener++) {
                if (rule.tells(geometry, heard.position(listener), heard.position(subject))) {
                    listeners.add(heard.node(listener));
                }
            }
            Message create = new Message.Create(heard.node(subject), heard.position(subject));
            out.send(create, listeners.size(), listeners::getInt);
        }
    }
}
