package twosteps.suite.claims.internal.fresh;

import java.util.List;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.ideal.FreshNodesAlone;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.BlindChurn;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.verdicts.Failure;

/** Lemma 24: every fresh node keeps δ/2 good sponsors. */
final class FreshConnected extends Inspector {
    private static final String JOINER = "joiner";

    static final Definition CLAIM = Definition.holding(
                    "fresh-connected",
                    "Lemma 24",
                    "Fresh nodes keep their sponsors",
                    "fresh-nodes.md",
                    "A node of age 1 has no tokens from sponsors yet, and needs its own argument: its host draws for it, and the host's edges give a part of that draw away.",
                    new Statement(
                            "If every fresh node has had δ/2 good sponsors so far, then every fresh node has them in this round too, except with probability 1/n^k.",
                            Hypothesis.OF_FRESH_NODES,
                            BlindChurn.calculated("A union of the bounds of Lemmas 28 and 32.", FreshConnected::bound),
                            Care.fitting(Care.Promise.SPONSORS, FreshConnected::fromAgeThree),
                            Care.inEveryRound(Care.Promise.SPONSORS),
                            new Sampled(
                                    "alone",
                                    "The care of fresh nodes runs alone, copy by copy, with an ideal sampler, and must find every joiner a sponsor.",
                                    Ground.small(Ground.Kind.ALONE, "n=32,tau=64,rounds=23")
                                            .against(Adversaries.RANDOM),
                                    Event.of(FreshConnected::new),
                                    new Standard.Rarely(Bound::whpEachRound),
                                    List.of(JOINER))))
            .given("good-connections", "connections-hidden", "connect-max");

    private FreshNodesAlone care;

    private FreshConnected(Setup setup) {
        care = FreshNodesAlone.start(setup);
    }

    private static Bound bound(Parameters parameters) {
        return GoodConnections.bound(parameters).or(FreshBounds.someMemberOverflows(parameters, List.of()));
    }

    private static Bound fromAgeThree(Parameters parameters) {
        return Bound.atMost(Bound.whp(parameters), FreshBounds.someNodeLacksSponsors(parameters))
                .or(FreshBounds.samplingFails(parameters));
    }

    @Override
    public void see(World world) {
        care = care.next(world);
        note(JOINER, !world.freshNodes().isEmpty());
        care.broken()
                .ifPresent(broken -> failIf(
                        true,
                        () -> Failure.inRound(broken.round(), broken.kind().key(), broken.describe())));
    }
}
