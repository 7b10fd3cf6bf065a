package twosteps.suite.internal.checking;

import java.util.List;
import twosteps.model.lemmas.internal.probability.Tail;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.checking.cases.LawSearches;

/** How the introduction's promise and statements 1 to 6 are tested. */
final class Section1Checks {
    private static final String PROBABILITY = "probability.md";
    private static final Testbed FIRST_OVERLAY = Testbed.ideal("c=0.4,rounds=1").against(Adversaries.NONE);

    static final List<TestPlan> ALL = List.of(
            TestPlan.of("everyone-can-send", "fresh-nodes.md")
                    .runs(
                            "seats",
                            "In whole runs, every node of age 1 or more must have a position to start from.",
                            Testbed.LAB,
                            new Criterion.Never(1))
                    .repaired()
                    .bound("The bounds of Lemma 28 for one node and of Lemma 14 for one message.")
                    .fitting(
                            "scarce",
                            "Where tokens are scarce, a fresh node's message must be lost no more often than calculated.",
                            Section4FreshNodeChecks.SCARCE,
                            400)
                    .runs(
                            "runs",
                            "In whole runs, a fresh node's message is handed over and routed copy by copy.",
                            Testbed.LAB),
            TestPlan.of("na-correlation", PROBABILITY)
                    .cases(event -> LawSearches.ofLaws(event, -2))
                    .repaired()
                    .cases(event -> LawSearches.ofLaws(event, 0)),
            TestPlan.of("na-union", PROBABILITY).cases(LawSearches::ofPairs),
            TestPlan.of("na-monotone", PROBABILITY).cases(LawSearches::ofMappings),
            TestPlan.of("chernoff-upper", PROBABILITY).cases(event -> LawSearches.ofSums(event, Tail.UPPER)),
            TestPlan.of("chernoff-lower", PROBABILITY).cases(event -> LawSearches.ofSums(event, Tail.LOWER)),
            TestPlan.of("chernoff-large", PROBABILITY).cases(event -> LawSearches.ofSums(event, Tail.LARGE)),
            TestPlan.of("swarm-property", "overlay.md")
                    .solver("An SMT solver proves it from the model's arcs, and its proof is checked.")
                    .scenes(
                            "jqwik generates overlays and points, with nodes on the ends of arcs and across 0/1.",
                            1000,
                            false),
            TestPlan.of("swarm-size", "overlay.md")
                    .bound("Both exact tails of the binomial count.")
                    .bound("The same at the lemma's own c = 12k.", "c=12")
                    .fitting(
                            "runs",
                            "The count in the first overlay of small runs must miss as often as calculated.",
                            FIRST_OVERLAY,
                            2000));

    private Section1Checks() {}
}
