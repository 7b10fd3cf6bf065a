package twosteps.model.protocol.internal;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import twosteps.model.internal.Ids;
import twosteps.model.overlay.Placement;
import twosteps.model.ring.Point;

/**
 * An inbox sorted by kind, with the copies of each message counted once.
 *
 * @param held the routed messages
 * @param heard the nodes announced for the next overlay
 * @param created the neighbours in the overlay that starts now
 * @param connects the nodes that ask for a slot, in the order of their ids
 * @param tokens the tokens that came directly
 */
public record Mail(List<Routed> held, Placement heard, Placement created, IntList connects, IntList tokens) {
    public static Mail sort(List<Message> messages) {
        // Fetching all copies first lets their cache misses overlap.
        Message[] copies =
                (messages instanceof Copies<Message> inbox ? inbox.objects() : messages).toArray(new Message[0]);
        List<Routed> held = new ArrayList<>(copies.length);
        boolean mayRepeat = !(messages instanceof Copies<Message>);
        Int2ObjectMap<Point> heard = new Int2ObjectOpenHashMap<>();
        Int2ObjectMap<Point> created = new Int2ObjectOpenHashMap<>();
        IntSet connects = new IntOpenHashSet();
        IntSet tokens = new IntOpenHashSet();
        for (Message message : copies) {
            if (message instanceof Routed routed) {
                held.add(routed);
                mayRepeat |= routed.isRestarted();
            } else if (message instanceof Message.Create create) {
                created.put(create.node(), create.position());
            } else if (message instanceof Message.Heard join) {
                heard.put(join.node(), join.position());
            } else if (message instanceof Message.Connect connect) {
                connects.add(connect.node());
            } else if (message instanceof Message.Token token) {
                tokens.add(token.member());
            }
        }
        return new Mail(
                Collections.unmodifiableList(mayRepeat ? firstCopies(messages) : held),
                Placement.of(heard),
                Placement.of(created),
                Ids.sorted(connects),
                Ids.sorted(tokens));
    }

    private static List<Routed> firstCopies(List<Message> messages) {
        Set<Routed> seen = new ObjectOpenHashSet<>(messages.size() / 2, Hash.VERY_FAST_LOAD_FACTOR);
        List<Routed> held = new ArrayList<>(messages.size() / 2);
        for (Message message : messages) {
            if (message instanceof Routed routed && seen.add(routed)) {
                held.add(routed);
            }
        }
        return held;
    }
}
