package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import twosteps.model.churn.Roster;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Timetable;

/** Remembers the members of the rounds whose tokens are now in use. */
final class TokenSenders {
    private final int dilation;
    private final Deque<Round> oldestFirst = new ArrayDeque<>();

    /** The overlay and the live nodes of one round. */
    record Round(int round, Listing overlay, Roster roster) {
        boolean sent(int node) {
            return roster.contains(node) && overlay.entryOf(node) >= 0;
        }

        IntList senders() {
            return IntArrayList.toList(
                    roster.nodes().stream().mapToInt(Integer::intValue).filter(this::sent));
        }
    }

    TokenSenders(Parameters parameters) {
        dilation = new Timetable(parameters.lambda()).dilation();
    }

    void see(World world) {
        oldestFirst.add(new Round(world.round(), world.overlays().current(), world.roster()));
        if (oldestFirst.size() > dilation + 3) {
            oldestFirst.remove();
        }
    }

    /** The round in which the tokens started that sponsors passed on a round ago. */
    Optional<Round> ofForwardedTokens() {
        return startedBefore(dilation + 1);
    }

    /** The round of the oldest tokens in use: those in a gift from a fresh host. */
    Optional<Round> ofOldestTokens() {
        return startedBefore(dilation + 2);
    }

    private Optional<Round> startedBefore(int rounds) {
        return oldestFirst.stream()
                .filter(each -> each.round() == oldestFirst.getLast().round() - rounds)
                .findFirst();
    }
}
