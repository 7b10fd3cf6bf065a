package twosteps.suite.internal.checking;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import twosteps.model.internal.Names;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.internal.Assumption;

/** Every claim with its checks, in the paper's order. */
public final class Catalogue {
    private static final List<TestPlan> PLANS = Stream.of(
                    Section1Checks.ALL,
                    Section2Checks.ALL,
                    Section3Checks.ALL,
                    Section4MaintenanceChecks.ALL,
                    Section4FreshNodeChecks.ALL)
            .flatMap(List::stream)
            .toList();

    public static final List<TestedLemma> ALL = Lemma.ofThePaper().values().stream()
            .flatMap(List::stream)
            .map(lemma ->
                    Names.find("test plan", lemma.id(), PLANS, TestPlan::id).appliedTo(lemma))
            .toList();

    private Catalogue() {}

    public static TestedLemma byId(String id) {
        return Names.find("claim", id, ALL, TestedLemma::id);
    }

    public static boolean has(String id) {
        return ALL.stream().anyMatch(claim -> claim.id().equalsIgnoreCase(id.strip()));
    }

    /** The claims and assumptions that a lemma rests on, directly or not, in the paper's order. */
    public static List<String> allPremisesOf(Lemma lemma) {
        Set<String> found = new HashSet<>();
        collectPremises(lemma, found);
        return Stream.concat(
                        ALL.stream().map(TestedLemma::id),
                        Assumption.ALL.stream().map(Assumption::id))
                .filter(found::contains)
                .toList();
    }

    private static void collectPremises(Lemma lemma, Set<String> found) {
        for (String id : lemma.premises()) {
            if (found.add(id) && Assumption.named(id).isEmpty()) {
                collectPremises(byId(id).lemma(), found);
            }
        }
    }
}
