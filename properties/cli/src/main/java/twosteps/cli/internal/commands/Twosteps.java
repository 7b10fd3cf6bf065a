package twosteps.cli.internal.commands;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import twosteps.cli.internal.ExitCode;
import twosteps.cli.internal.text.Memory;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.BadInputException;
import twosteps.suite.adversaries.internal.external.StandardError;

/** The commands, and the one place where an exception becomes a message and an exit code. */
@Command(
        name = "twosteps",
        description = "Checks the claims of \"Always be Two Steps Ahead of Your Enemy\" on an executable model.",
        mixinStandardHelpOptions = true,
        versionProvider = Twosteps.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {"  twosteps check", "  twosteps hunt --set late=1", "  twosteps run --help"},
        subcommands = {
            CheckCommand.class,
            ClaimsCommand.class,
            RunCommand.class,
            HuntCommand.class,
            ReplayCommand.class,
            ShrinkCommand.class,
            BoundCommand.class,
            TuneCommand.class,
            TraceCommand.class,
            SweepCommand.class,
            CompareCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Twosteps {
    public Twosteps() {}

    public static int execute(Terminal terminal, String... arguments) {
        try {
            return parseAndRun(terminal, arguments);
        } catch (BadInputException | ParameterException bad) {
            List<String> lines = List.of(message(bad).split(Pattern.quote(StandardError.QUOTED_LINE), -1));
            terminal.note("twosteps: " + lines.get(0));
            lines.stream().skip(1).forEach(line -> terminal.note(StandardError.QUOTED_LINE.substring(1) + line));
            return ExitCode.BAD_INPUT.number();
        } catch (Exception | Error bug) {
            Optional<String> lack = lackOfTheMachine(bug, List.of(arguments));
            if (lack.isPresent()) {
                terminal.note("twosteps: " + lack.get());
                return ExitCode.BAD_INPUT.number();
            }
            bug.printStackTrace(terminal.err());
            terminal.note("twosteps: this is a bug in Twosteps. To repeat it: " + terminal.command(arguments));
            return ExitCode.BUG.number();
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Libraries wrap what they catch, so the causes count too. */
    private static Optional<String> lackOfTheMachine(Throwable thrown, List<String> arguments) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return Optional.of(Memory.ranOutIn(arguments));
            }
            if (cause instanceof NoClassDefFoundError
                    && String.valueOf(cause.getMessage()).matches("javax?/.*")) {
                return Optional.of("this Java lacks the module with " + cause.getMessage() + "; use a whole JDK");
            }
        }
        return Optional.empty();
    }

    private static int parseAndRun(Terminal terminal, String[] arguments) {
        CommandLine commands = new CommandLine(new Twosteps())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.colours() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        Numerals.teach(commands);
        CommandLine.ParseResult parsed = commands.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return ExitCode.PASSED.number();
        }
        if (!parsed.hasSubcommand()) {
            commands.usage(terminal.out(), commands.getColorScheme());
            return ExitCode.PASSED.number();
        }
        return ((Task) parsed.subcommand().commandSpec().userObject())
                .execute(terminal)
                .number();
    }

    private static String message(RuntimeException bad) {
        if (bad instanceof ParameterException misuse) {
            String hint = misuse instanceof CommandLine.UnmatchedArgumentException unknown
                            && !unknown.getSuggestions().isEmpty()
                    ? "did you mean " + unknown.getSuggestions().get(0) + "?"
                    : "see '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
            return misuse.getMessage() + "; " + hint;
        }
        return String.valueOf(bad.getMessage());
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Twosteps "
                        + Objects.requireNonNullElse(
                                Twosteps.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
