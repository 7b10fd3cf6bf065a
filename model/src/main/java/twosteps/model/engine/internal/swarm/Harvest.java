package twosteps.model.engine.internal.swarm;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntList;
import twosteps.model.engine.internal.Setup;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Timetable;

/**
 * The tokens of one round that anyone will use, each named by the member that started it, and none twice.
 *
 * @param kept by each member that is a host in this round
 * @param forwarded to each live node that is in a slot
 * @param neglected the risk of not tracing them
 */
record Harvest(Int2ObjectMap<IntList> kept, Int2ObjectMap<IntList> forwarded, double neglected) {
    static Harvest empty(double neglected) {
        return new Harvest(new Int2ObjectOpenHashMap<>(), new Int2ObjectOpenHashMap<>(), neglected);
    }

    /** A late enough adversary reads the tokens only after they have been used, so drawing others does it no harm. */
    static boolean areReadTooLate(Parameters parameters) {
        return parameters.contentLate() > Timetable.of(parameters).dilation() + 3;
    }

    /** The tokens that arrive in the newest round of the past. */
    static Harvest of(Setup setup, Past past, Demand demand) {
        Stage arrival = past.newest();
        int startRound = arrival.round() - Timetable.of(setup.parameters()).dilation();
        if (startRound < 0 || demand.isEmpty()) {
            return empty(0);
        }
        Stage start = past.stage(startRound);
        double risk = past.loss(startRound)
                * start.members().count()
                * setup.parameters().tokensPerRound();

        return risk <= Risk.NEGLIGIBLE
                        && arrival.viewGaps().affectedMembers() == 0
                        && areReadTooLate(setup.parameters())
                ? new DrawnTokens(setup, start.members(), arrival).harvest(demand, risk)
                : new TracedTokens(setup, past, start, demand, risk).harvest();
    }
}
