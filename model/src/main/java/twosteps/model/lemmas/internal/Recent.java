package twosteps.model.lemmas.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.lemmas.Round;

/** The last few rounds, for an event that looks back. */
public record Recent(List<Round> newestFirst) {
    public static final Recent NONE = new Recent(List.of());

    /** As far back as a statement of the paper looks: the sponsors of a node, whom it then asks, and two rounds more. */
    private static final int KEPT = 4;

    public Recent then(Round round) {
        return new Recent(Stream.concat(Stream.of(round), newestFirst.stream())
                .limit(KEPT)
                .toList());
    }

    public Round now() {
        return newestFirst.get(0);
    }

    public Optional<Round> before(int rounds) {
        return newestFirst.stream().skip(rounds).findFirst();
    }

    /** How things stood so many rounds ago. */
    public Optional<Recent> asOf(int rounds) {
        return before(rounds).map(then -> new Recent(newestFirst.subList(rounds, newestFirst.size())));
    }
}
