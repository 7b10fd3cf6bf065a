package twosteps.model.engine.internal.ideal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.chance.Coins;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Breaks;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.reference.Network;
import twosteps.model.engine.internal.reference.Referee;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.overlay.Placement;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;
import twosteps.model.protocol.internal.FreshNodes;
import twosteps.model.protocol.internal.Mail;
import twosteps.model.protocol.internal.Message;
import twosteps.model.protocol.internal.Node;
import twosteps.model.protocol.internal.Seat;
import twosteps.model.protocol.internal.Timetable;

/**
 * The care of fresh nodes, copy by copy, in the overlays that some world provides. The sampler is ideal: each token
 * reaches a uniformly random listed node, 2λ + 2 rounds after its start.
 *
 * @param senders the members of the rounds whose tokens are under way, oldest first
 */
public record FreshNodesAlone(
        Setup setup, Network<Node, Message> network, List<IntList> senders, Optional<Break> broken) {
    public static FreshNodesAlone start(Setup setup) {
        List<IntList> nobody =
                Collections.nCopies(Timetable.of(setup.parameters()).dilation(), IntList.of());
        return new FreshNodesAlone(setup, ReferenceWorld.start(setup).network(), nobody, Optional.empty());
    }

    /** Plays the round that the world has just played. */
    public FreshNodesAlone next(World world) {
        Caring protocol = new Caring(
                new FreshNodes(setup.parameters(), setup.variant()),
                world.overlays().current(),
                sampled(world));
        Network<Node, Message> now = network.next(protocol, world.churn(), setup.nodeCoins(world.round()));
        List<IntList> later = new ArrayList<>(senders.subList(1, senders.size()));
        later.add(IntArrayList.toList(
                world.roster().nodes().stream().mapToInt(Integer::intValue).filter(world::isMember)));
        Stream<Break> breaks = new Referee(network, now, world.round()).unsponsoredNodes();
        return new FreshNodesAlone(setup, now, List.copyOf(later), broken.or(() -> breaks.min(Breaks.ORDER)));
    }

    private Map<Integer, List<FreshNodes.Sampled>> sampled(World world) {
        Placement listed = world.overlay().placement();
        Coins coins = setup.coins("ideal sampler").at(world.round());
        Map<Integer, List<FreshNodes.Sampled>> byRecipient = new HashMap<>();
        for (int sender : senders.get(0)) {
            for (int number = 0; number < setup.parameters().tokensPerRound(); number++) {
                Coins token = coins.at(sender).at(number);
                byRecipient
                        .computeIfAbsent(listed.node(token.below(listed.size())), recipient -> new ArrayList<>())
                        .add(new FreshNodes.Sampled(sender, token.bits()));
            }
        }
        return byRecipient;
    }

    private record Caring(FreshNodes freshNodes, Listing given, Map<Integer, List<FreshNodes.Sampled>> sampled)
            implements Protocol<Node, Message> {
        @Override
        public Node newcomer(int id) {
            return Node.of(id, Optional.empty());
        }

        @Override
        public Step<Node, Message> step(Node node, Inbox<Message> inbox, Coins coins) {
            int id = node.id();
            Optional<Seat> seat = given.positionOf(id).map(position -> new Seat(id, position, Placement.EMPTY));
            Outbox.Builder<Message> out = Outbox.builder();
            Mail mail = Mail.sort(inbox.messages());
            FreshNodes.Care care = seat.isPresent()
                    ? freshNodes.asMember(mail, sampled.getOrDefault(id, List.of()), inbox.joiners(), coins, out)
                    : freshNodes.asFresh(id, mail, inbox.joiners(), coins, out);
            return new Step<>(new Node(id, seat, care.slots(), care.tokens(), List.of(), 0), out.build());
        }
    }
}
