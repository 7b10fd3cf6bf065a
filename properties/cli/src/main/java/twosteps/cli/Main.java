package twosteps.cli;

import twosteps.cli.internal.commands.Twosteps;
import twosteps.cli.internal.text.Terminal;

/** Starts the program. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Terminal terminal = Terminal.ofThisProcess();
        // Standard output holds the result alone, also if a user's adversary prints.
        System.setOut(System.err);
        System.exit(Twosteps.execute(terminal, arguments));
    }
}
