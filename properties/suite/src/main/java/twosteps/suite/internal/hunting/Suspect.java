package twosteps.suite.internal.hunting;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import twosteps.suite.adversaries.Strategy;

/** An adversary that a hunt tries, and can make simpler. */
public interface Suspect {
    Strategy strategy();

    /** What it does, a sentence for each move. */
    List<String> moves();

    /** Simpler ones, the boldest step first. */
    Stream<? extends Suspect> simpler();

    /** Less for every simpler one. */
    long complexity();

    /** The round after which a search learns little from its runs, if there is one. */
    default OptionalInt horizon() {
        return OptionalInt.empty();
    }
}
