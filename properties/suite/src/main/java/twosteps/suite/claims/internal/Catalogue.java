package twosteps.suite.claims.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import twosteps.model.internal.Names;
import twosteps.suite.claims.internal.fresh.FreshClaims;
import twosteps.suite.claims.internal.impossibility.Impossibilities;
import twosteps.suite.claims.internal.maintenance.MaintenanceClaims;
import twosteps.suite.claims.internal.overlay.OverlayClaims;
import twosteps.suite.claims.internal.probability.ProbabilityClaims;
import twosteps.suite.claims.internal.routing.RoutingClaims;

/** Every claim, in the paper's order. Claims from its running text come last. */
public final class Catalogue {
    public static final List<Definition> ALL = Stream.of(
                    ProbabilityClaims.ALL,
                    OverlayClaims.ALL,
                    RoutingClaims.ALL,
                    MaintenanceClaims.ALL,
                    FreshClaims.ALL,
                    Impossibilities.ALL)
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(Catalogue::number))
            .toList();

    private Catalogue() {}

    public static Definition byId(String id) {
        return Names.find("claim", id, ALL, Definition::id);
    }

    /** Theorems, lemmas, propositions and the corollary share one counter. */
    private static int number(Definition claim) {
        String paper = claim.paper();
        return paper.startsWith("Section")
                ? Integer.MAX_VALUE
                : Integer.parseInt(paper.substring(paper.indexOf(' ') + 1));
    }
}
