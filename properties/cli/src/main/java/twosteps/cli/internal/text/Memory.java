package twosteps.cli.internal.text;

import java.util.List;
import twosteps.model.internal.Words;

/** What to say when the heap is full. The advice depends on what filled it. */
public final class Memory {
    private Memory() {}

    public static String ranOut(String when, String advice) {
        return "the " + Words.bytes((double) Runtime.getRuntime().maxMemory()) + " of memory ran out" + when + "; "
                + advice + ", or raise -Xmx in JAVA_OPTS";
    }

    /** For work that has not given advice of its own. Only runs grow with the parameters. */
    public static String ranOutIn(List<String> arguments) {
        if (arguments.contains("trace") || arguments.stream().anyMatch(word -> word.matches("--trace(=.*)?"))) {
            return ranOut("", "lengthen --round, cut the trace with --from and --to");
        }
        return ranOut("", arguments.contains("replay") ? "use a machine with more" : "lower n, tau or --threads");
    }
}
