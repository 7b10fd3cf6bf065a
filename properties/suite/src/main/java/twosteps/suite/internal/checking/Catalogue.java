package twosteps.suite.internal.checking;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import twosteps.model.design.Scheme;
import twosteps.model.internal.Names;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.internal.Assumption;
import twosteps.model.lemmas.internal.Section;
import twosteps.model.parameters.Parameters;

/** Every claim about a protocol with its checks, in the paper's order. */
public final class Catalogue {
    static final String ONE_STEP_NOTES = "one-step.md";

    private static final List<TestPlan> PLANS = Stream.of(
                    Section1Checks.ALL,
                    Section2Checks.ALL,
                    Section3Checks.ALL,
                    Section4MaintenanceChecks.ALL,
                    Section4FreshNodeChecks.ALL,
                    OneStepChecks.ALL)
            .flatMap(List::stream)
            .toList();

    public static final List<TestedLemma> ALL = tested(Scheme.TWO_STEP);

    private static final List<TestedLemma> OF_ONE_STEP = tested(Scheme.ONE_STEP);

    private Catalogue() {}

    private static List<TestedLemma> tested(Scheme scheme) {
        return Lemma.of(scheme).entrySet().stream()
                .flatMap(part -> part.getValue().stream().map(lemma -> {
                    TestPlan plan = Names.find("test plan", lemma.id(), PLANS, TestPlan::id);
                    return (part.getKey() == Section.ONE_STEP ? plan.notedIn(ONE_STEP_NOTES) : plan)
                            .appliedTo(lemma, part.getKey());
                }))
                .toList();
    }

    public static List<TestedLemma> of(Scheme scheme) {
        return scheme == Scheme.TWO_STEP ? ALL : OF_ONE_STEP;
    }

    public static Optional<TestedLemma> find(String id, Scheme scheme) {
        return of(scheme).stream()
                .filter(claim -> claim.id().equalsIgnoreCase(id.strip()))
                .findFirst();
    }

    /** The paper's claim, where both protocols have one of this id. */
    public static TestedLemma byId(String id) {
        return find(id, Scheme.TWO_STEP).orElseGet(() -> Names.find("claim", id, OF_ONE_STEP, TestedLemma::id));
    }

    public static boolean has(String id) {
        return Stream.of(Scheme.values()).anyMatch(scheme -> find(id, scheme).isPresent());
    }

    /** Why a claim of the catalogue says nothing about a design, if that is so. */
    public static Optional<String> whyNotOf(Parameters design, String id) {
        if (find(id, design.scheme()).isEmpty()) {
            return Optional.of(
                    design.scheme() == Scheme.TWO_STEP
                            ? "it is about --protocol one-step"
                            : id.equals("lateness-tight")
                                    ? "its strike is on the paper's protocol"
                                    : "one-step has no round that only hands over, and no introductions");
        }
        return Optional.of("its strike is calculated for the de Bruijn overlay; 'compare' tries one in runs")
                .filter(why -> id.equals("lateness-tight") && !design.hasPapersDesign());
    }

    /** The claims and assumptions that a claim rests on, directly or not, in the paper's order. */
    public static List<String> allPremisesOf(TestedLemma claim) {
        Set<String> found = new HashSet<>();
        collectPremises(claim, found);
        return Stream.concat(
                        of(claim.scheme()).stream().map(TestedLemma::id),
                        Assumption.ALL.stream().map(Assumption::id))
                .filter(found::contains)
                .toList();
    }

    /** A premise, as it is stated for the protocol that a claim is about. */
    public static TestedLemma premiseOf(TestedLemma claim, String id) {
        return find(id, claim.scheme()).orElseGet(() -> byId(id));
    }

    private static void collectPremises(TestedLemma claim, Set<String> found) {
        for (String id : claim.lemma().premises()) {
            if (found.add(id) && Assumption.named(id).isEmpty()) {
                collectPremises(premiseOf(claim, id), found);
            }
        }
    }
}
