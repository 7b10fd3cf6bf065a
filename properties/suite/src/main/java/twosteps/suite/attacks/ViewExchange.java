package twosteps.suite.attacks;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;

/** An overlay in which every node sends its view to everyone in it, and keeps a selection of what it hears. */
record ViewExchange(Selection selection) implements Protocol<ViewExchange.View, ViewExchange.View> {
    /** Nobody has heard of a node for this long: it has probably left. */
    private static final int PATIENCE = 8;

    interface Selection {
        /** Whom a node keeps of those that it knows, who come with the most recently heard of first. */
        List<Integer> of(int node, List<Integer> known);
    }

    /** A node's contacts, each with the last round in which it is known to have been live. */
    record View(int node, Map<Integer, Integer> lastSeen) {}

    Target<View, View> asTarget(String name, Parameters parameters) {
        int size = parameters.initialNodes();
        return new Target<>(name, parameters, this, node -> {
            List<Integer> others = IntStream.range(1, size)
                    .map(step -> (node + step) % size)
                    .boxed()
                    .toList();
            return new View(
                    node,
                    selection.of(node, others).stream()
                            .collect(Collectors.toUnmodifiableMap(other -> other, other -> 0)));
        });
    }

    @Override
    public View newcomer(int id) {
        return new View(id, Map.of());
    }

    @Override
    public Step<View, View> step(View own, Inbox<View> inbox, Coins coins) {
        Map<Integer, Integer> heard = new HashMap<>(own.lastSeen());
        for (View view : inbox.messages()) {
            view.lastSeen().forEach((node, round) -> heard.merge(node, round, Math::max));
            heard.put(view.node(), inbox.round() - 1);
        }
        heard.remove(own.node());
        heard.values().removeIf(round -> round < inbox.round() - PATIENCE);
        List<Integer> known = heard.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                        .reversed()
                        .thenComparingLong(contact -> coins.at(contact.getKey()).bits()))
                .map(Map.Entry::getKey)
                .toList();
        heard.keySet().retainAll(new HashSet<>(selection.of(own.node(), known)));
        inbox.joiners().forEach(joiner -> heard.put(joiner, inbox.round()));
        View view = new View(own.node(), Map.copyOf(heard));
        Outbox.Builder<View> out = Outbox.builder();
        new TreeSet<>(heard.keySet()).forEach(contact -> out.send(view, contact));
        return new Step<>(view, out.build());
    }
}
