package twosteps.cli.internal;

/**
 * One result as a CI server lists it.
 *
 * @param command what repeats or replays it
 */
public record TestCase(String claim, String name, ExitCode status, String message, String command) {}
