package twosteps.suite.traces;

import twosteps.suite.internal.reading.traces.Census;
import twosteps.suite.internal.reading.traces.Groups;

/** Which sessions come and go in each round, by their numbers in the trace. One between two instants is in none. */
final class Turnover {
    private final Groups starting;
    private final Groups ending;

    Turnover(Census census) {
        int sessions = census.sessions().count();
        starting = new Groups(
                sessions, census.rounds(), session -> census.coversARound(session) ? census.firstRound(session) : -1);
        ending = new Groups(
                sessions,
                census.rounds(),
                session -> census.coversARound(session) && census.endRound(session) < census.rounds()
                        ? census.endRound(session)
                        : -1);
    }

    /** V_t without V_{t−1}, ascending. For round 0 that is all of V_0. */
    int[] starting(int round) {
        return starting.get(round);
    }

    /** V_{t−1} without V_t, ascending. For round 0 that is none. */
    int[] ending(int round) {
        return ending.get(round);
    }
}
