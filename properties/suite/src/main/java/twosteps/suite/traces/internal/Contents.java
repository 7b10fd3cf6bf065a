package twosteps.suite.traces.internal;

/**
 * What a trace file holds, and what was mended on the way.
 *
 * @param nodes those that are ever online
 * @param merged sessions that became part of one that they overlap
 * @param dropped sessions of length zero
 * @param onlineAtStart nodes whose first event is a leave
 * @param repeatedLeaves leaves of a node that had left already
 */
public record Contents(
        String format, Sessions sessions, int nodes, int merged, int dropped, int onlineAtStart, int repeatedLeaves) {}
