package twosteps.suite.claims.internal.overlay;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import twosteps.model.chance.internal.tails.Binomial;
import twosteps.model.lemmas.Severity;
import twosteps.model.overlay.Lds;
import twosteps.model.overlay.Swarm;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Point;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Calculated;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.bounds.SwarmBounds;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 6: the number of nodes near a point is close to its mean. */
final class SwarmSize {
    private static final List<Hypothesis> HYPOTHESES =
            List.of(Hypothesis.timesK(Parameter.C, 12), Hypothesis.SWARMS_FIT);
    private static final Ground FIRST_OVERLAY =
            Ground.small(Ground.Kind.IDEAL, "c=0.4,rounds=1").against(Adversaries.NONE);

    /** Its swarm and its right half both cross 0/1. */
    private static final Point POINT = Point.ZERO.plus(-1);

    static final Definition CLAIM = Definition.erratum(
            "swarm-size",
            "Lemma 6",
            "Swarms have about the same size",
            "overlay.md",
            Severity.CONSTANT,
            "A swarm reaches cλ/n to both sides, so its mean size is 2cλ, the claimed upper limit. The proof, and most uses of the lemma, count an arc of cλ/n.",
            statement(
                    "With the swarm radius cλ/n and n uniform positions, for any point p, cλ/2 < |S(p)| < 2cλ except with probability 2/n^k.",
                    2,
                    Lds::swarm),
            statement(
                    "For any point p, one side of S(p) has more than cλ/2 and fewer than 2cλ nodes except with probability 2/n^k.",
                    1,
                    Lds::rightHalf));

    private SwarmSize() {}

    static Statement statement(String text, int sides, BiFunction<Lds, Point, Swarm> counted) {
        Function<Parameters, Bound> bound = parameters -> bound(parameters, sides);
        Event<Trial> event = Event.of(Watch.folding((soFar, world, setup) -> {
            int size = counted.apply(world.overlay(), POINT).size();
            boolean fits =
                    size > SwarmBounds.tooFew(setup.parameters()) && size < SwarmBounds.tooMany(setup.parameters());
            return soFar.failingIf(
                    world.round() == 0 && !fits,
                    () -> Failure.inRound(0, "wrong-size", Words.count(size, "node") + " are near 0"));
        }));
        return new Statement(
                text,
                HYPOTHESES,
                new Calculated("Both exact tails of the binomial count.", Preset.PAPER.parameters(), bound),
                new Calculated(
                        "The same at the lemma's own c = 12k.",
                        Preset.PAPER.parameters().with("c=12"),
                        bound),
                new Sampled(
                        "runs",
                        "The count in the first overlay of small runs must miss as often as calculated.",
                        FIRST_OVERLAY,
                        event,
                        new Standard.Fits(2000, bound),
                        List.of()));
    }

    private static Bound bound(Parameters parameters, int sides) {
        Binomial count = new Binomial(parameters.nodes(), sides * SwarmBounds.radius(parameters));
        long few = SwarmBounds.tooFew(parameters);
        long many = SwarmBounds.tooMany(parameters);
        return Bound.exactly(
                Bound.whp(parameters).times(2),
                new Bound.Term("at most " + Words.count(few, "node"), count.atMost(few)),
                new Bound.Term("at least " + Words.count(many, "node"), count.atLeast(many)));
    }
}
