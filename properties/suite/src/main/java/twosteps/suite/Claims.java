package twosteps.suite;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import twosteps.model.BadInputException;
import twosteps.model.design.Scheme;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.witnesses.Witness;

/** The catalogue of claims. */
public final class Claims {
    private static final List<Claim> ALL =
            Catalogue.ALL.stream().map(Claim::new).toList();

    private static final List<Claim> OF_ONE_STEP =
            Catalogue.of(Scheme.ONE_STEP).stream().map(Claim::new).toList();

    /** The paper's, and those that only one-step has. */
    private static final List<Claim> BY_ID = Stream.concat(
                    ALL.stream(),
                    OF_ONE_STEP.stream()
                            .filter(claim ->
                                    Catalogue.find(claim.id(), Scheme.TWO_STEP).isEmpty()))
            .toList();

    public static final Claim OVERLAY_INTACT = byId("overlay-intact");

    private Claims() {}

    /** The claim of the paper that a witness is of. */
    public static Claim of(Witness witness) {
        if (!Catalogue.has(witness.claim())) {
            throw new BadInputException("unknown claim '" + witness.claim()
                    + "'; if it is your own, name its source file too, as in --claim MyClaim.java");
        }
        return named(witness.claim()).under(witness.parameters());
    }

    /** In the paper's order. */
    public static List<Claim> all() {
        return ALL;
    }

    /** The claims about a protocol. */
    public static List<Claim> all(Scheme scheme) {
        return scheme == Scheme.TWO_STEP ? ALL : OF_ONE_STEP;
    }

    /**
     * The claims with an id such as {@code swarm-size} or a number such as {@code lemma-4}, in any letter case.
     *
     * @throws BadInputException with the nearest known names, if there is none
     */
    public static List<Claim> matching(String name) {
        String wanted = normalised(name);
        List<Claim> found = BY_ID.stream()
                .filter(claim -> names(claim).map(Claims::withAnyKind).anyMatch(withAnyKind(wanted)::equals))
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException("unknown claim '" + name + "'; the nearest are " + nearest(wanted));
        }
        return found;
    }

    /** The one claim with this name. A number that several share must be made precise, except that of the main theorem. */
    public static Claim named(String name) {
        List<Claim> found = matching(name);
        if (found.size() > 1 && !found.contains(OVERLAY_INTACT)) {
            throw new BadInputException("'" + name + "' names several claims; choose one of "
                    + found.stream().map(Claim::id).collect(Collectors.joining(", ")));
        }
        return found.get(0);
    }

    private static Claim byId(String id) {
        return matching(id).get(0);
    }

    private static Stream<String> names(Claim claim) {
        return Stream.of(claim.id(), normalised(claim.paper()));
    }

    /** The statements share one counter, so "lemma-11" can only mean Theorem 11. */
    private static String withAnyKind(String name) {
        return name.replaceFirst("^(theorem|proposition|corollary)-", "lemma-");
    }

    private static String normalised(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[ _]+|(?<=^(lemma|theorem|proposition|corollary|section))(?=\\d)", "-");
    }

    private static String nearest(String wanted) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return BY_ID.stream()
                .flatMap(Claims::names)
                .distinct()
                .sorted(Comparator.<String, Boolean>comparing(known -> !known.contains(wanted))
                        .thenComparing(known -> distance.apply(wanted, known)))
                .limit(3)
                .collect(Collectors.joining(", "));
    }
}
