package twosteps.suite.internal.reading.traces;

/**
 * What a trace file holds, and what was mended on the way.
 *
 * @param nodes those that are ever online
 * @param merged sessions that became part of one that they overlap
 * @param dropped sessions of length zero
 */
public record Contents(String format, Sessions sessions, int nodes, int merged, int dropped) {}
