package twosteps.suite.claims.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import twosteps.model.internal.Names;
import twosteps.suite.checks.internal.Check;
import twosteps.suite.claims.internal.fresh.FreshClaims;
import twosteps.suite.claims.internal.impossibility.Impossibilities;
import twosteps.suite.claims.internal.maintenance.MaintenanceClaims;
import twosteps.suite.claims.internal.overlay.OverlayClaims;
import twosteps.suite.claims.internal.probability.ProbabilityClaims;
import twosteps.suite.claims.internal.routing.RoutingClaims;
import twosteps.suite.verdicts.Reading;

/** Every claim, in the paper's order. */
public final class Catalogue {
    public static final List<Definition> ALL = Stream.of(
                    ProbabilityClaims.ALL,
                    OverlayClaims.ALL,
                    RoutingClaims.ALL,
                    MaintenanceClaims.ALL,
                    FreshClaims.ALL,
                    Impossibilities.ALL)
            .flatMap(List::stream)
            .sorted(Comparator.comparing(Section::of).thenComparingInt(Section::number))
            .toList();

    private Catalogue() {}

    public static Definition byId(String id) {
        return Names.find("claim", id, ALL, Definition::id);
    }

    /** The claims and assumptions that a claim rests on, directly or not, in the paper's order. */
    public static List<String> allPremisesOf(String id) {
        Set<String> found = new HashSet<>();
        collectPremises(id, found);
        return Stream.concat(
                        ALL.stream().map(Definition::id),
                        Assumption.ALL.stream().map(Assumption::id))
                .filter(found::contains)
                .toList();
    }

    private static void collectPremises(String id, Set<String> found) {
        if (Assumption.named(id).isEmpty()) {
            byId(id).premises().stream().filter(found::add).forEach(premise -> collectPremises(premise, found));
        }
    }

    /** The check that a witness names. */
    public static Check checkOf(String claim, Reading reading, String name) {
        Definition definition = byId(claim);
        return Reworded.find(definition.id(), reading, name)
                .map(Reworded::check)
                .orElseGet(() ->
                        Names.find("check", name, definition.statement(reading).checks(), Check::name));
    }
}
