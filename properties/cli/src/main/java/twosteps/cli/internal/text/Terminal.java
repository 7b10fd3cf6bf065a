package twosteps.cli.internal.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import twosteps.suite.internal.Shell;

/**
 * Where the program writes, and how its user starts it.
 *
 * @param program the words that start the program, for the commands that it prints
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean colours, boolean showsProgress, List<String> program) {
    public static Terminal ofThisProcess() {
        boolean plain = "dumb".equals(System.getenv("TERM"));
        boolean noColour = !System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
        return new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                isTerminal("stdout") && !plain && !noColour,
                isTerminal("stderr") && !plain,
                Invocation.words(System.getProperties(), System.getenv(), Invocation.ownCode()));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    /** The launcher knows. Without it, Java 22 to 24 claim to have a console even in a pipe. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal(String stream) {
        String told = System.getProperty("twosteps." + stream);
        int java = Runtime.version().feature();
        return told != null ? told.equals("terminal") : (java < 22 || java > 24) && System.console() != null;
    }

    public String command(List<String> arguments) {
        return Shell.line(Stream.concat(program.stream(), arguments.stream()).toList());
    }

    public String command(String... arguments) {
        return command(List.of(arguments));
    }

    public void note(String message) {
        err.println(Text.harmless(message));
    }
}
