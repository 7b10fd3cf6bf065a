package twosteps.suite.internal.checking;

import java.util.List;

/** How the statements are tested that one-step has beside those that it restates. The others keep the paper's checks. */
final class OneStepChecks {
    static final List<TestPlan> ALL = List.of(
            TestPlan.of("joins-reach-all", Catalogue.ONE_STEP_NOTES)
                    .solver("An SMT solver proves it from the model's arcs and targets, and its proof is checked."),
            TestPlan.of("edges-known", Catalogue.ONE_STEP_NOTES)
                    .bound("A union over the JOINs, and over the swarms that could be empty.")
                    .fitting(
                            "runs",
                            "Small runs must lose a JOIN or lack an edge no more often than calculated.",
                            Testbed.real("n=64,c=0.65,r=64,delta=2,tau=30,alpha=1/32,kappa=1,rounds=12"),
                            1500),
            TestPlan.of("gifts-apart", Catalogue.ONE_STEP_NOTES)
                    .runs(
                            "runs",
                            "In whole runs, every gift is compared with its host's CONNECTs.",
                            Testbed.LAB,
                            new Criterion.Never(10, "no gift names a member that its host asks")));

    private OneStepChecks() {}
}
