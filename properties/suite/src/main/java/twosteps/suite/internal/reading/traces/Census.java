package twosteps.suite.internal.reading.traces;

/** Counts sessions at the instants from + t·round, for t below a number of rounds. */
public record Census(Sessions sessions, long from, long round, int rounds) {
    /** The first round that a session covers, if it covers any. */
    public int firstRound(int session) {
        return roundsBefore(sessions.start(session));
    }

    /** The first round after a session, or the number of rounds if it outlasts them. */
    public int endRound(int session) {
        return roundsBefore(sessions.end(session));
    }

    public boolean coversARound(int session) {
        return firstRound(session) < endRound(session);
    }

    /** |V_t ∩ V_{t−age}| for each t. The bootstrap precedes the trace, so V_t is V_0 for every t below 0. */
    public int[] aged(int age) {
        int[] counts = new int[rounds];
        for (int session = 0; session < sessions.count(); session++) {
            int first = firstRound(session);
            int oldEnough = first == 0 ? 0 : first + age;
            int end = endRound(session);
            if (oldEnough < end) {
                counts[oldEnough]++;
                if (end < rounds) {
                    counts[end]--;
                }
            }
        }
        for (int t = 1; t < rounds; t++) {
            counts[t] += counts[t - 1];
        }
        return counts;
    }

    private int roundsBefore(long time) {
        return time <= from ? 0 : (int) Math.min(rounds, (time - from - 1) / round + 1);
    }
}
