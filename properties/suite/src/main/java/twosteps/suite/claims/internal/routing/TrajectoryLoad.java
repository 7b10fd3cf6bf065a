package twosteps.suite.claims.internal.routing;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Combinators;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.chance.internal.tails.LogProbability;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.model.parameters.Preset;
import twosteps.model.ring.Arc;
import twosteps.model.ring.Bit;
import twosteps.model.ring.Point;
import twosteps.model.ring.Trajectory;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Codec;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** Lemma 16: how many trajectories are in an interval at one step. Small cases are enumerated in full. */
final class TrajectoryLoad {
    /** Starts, targets and the ends of intervals are multiples of 1/32. */
    private static final int CELL_BITS = 5;

    private static final int CELLS = 1 << CELL_BITS;

    /** The step is from 0 to hops + 1, where the trajectory is at its target. The interval may wrap. */
    record Case(int hops, int step, int firstCell, int cells) {}

    interface Routes {
        Point at(Point start, Point target, int hops, int step);
    }

    static final Routes DEFINITION_4 =
            (start, target, hops, step) -> step > hops ? target : new Trajectory(start, target, hops).after(step);

    static final Definition CLAIM = Definition.erratum(
            "trajectory-load",
            "Lemma 16",
            "Trajectories spread evenly",
            "routing.md",
            Severity.SUBSTANTIVE,
            "The messages of one node share their start, so they are not independent: at step 0 their number is a multiple of φ. The k in the mean should be φ.",
            new Statement(
                    "If each of n nodes at uniform positions starts φ messages to uniform targets, the number that are in an interval I at step j is a sum of independent bits, with the mean kn|I|. This φ is not that of the joiners.",
                    List.of(),
                    check(DEFINITION_4, true)),
            new Statement(
                    "Given the positions, that number is a sum of independent bits, and its mean over the positions is φn|I|.",
                    List.of(),
                    check(DEFINITION_4, false),
                    new Sampled(
                            "runs",
                            "Two tokens of one member must both end in the left half of the ring in a quarter of the runs.",
                            Ground.small(Ground.Kind.IDEAL, "n=16,tau=2,rounds=1")
                                    .against(Adversaries.NONE),
                            Event.of(Watch.folding(TrajectoryLoad::bothLeft)),
                            new Standard.Fits(
                                    2000,
                                    parameters -> Bound.exactly(
                                            LogProbability.ONE,
                                            new Bound.Term("both end left", LogProbability.of(0.25)))),
                            List.of())));

    private TrajectoryLoad() {}

    static Searched<Case> check(Routes routes, boolean independentOutright) {
        return new Searched<>(
                "jqwik generates steps and intervals, and every start and target on a grid of 32 is enumerated.",
                Preset.LAB.parameters(),
                parameters -> Combinators.combine(
                                Arbitraries.integers().between(1, CELL_BITS),
                                        Arbitraries.integers().between(0, CELL_BITS + 1),
                                Arbitraries.integers().between(0, CELLS - 1),
                                        Arbitraries.integers().between(1, CELLS))
                        .as((hops, step, first, cells) -> new Case(hops, Math.min(step, hops + 1), first, cells)),
                (instance, parameters, variant) -> judge(instance, routes, independentOutright),
                new CaseCodec(),
                300,
                List.of("interval across 0/1"));
    }

    private static Trial judge(Case instance, Routes routes, boolean independentOutright) {
        Arc interval = Arc.rightOf(cell(instance.firstCell()), instance.cells() * cell(1).units() - 1);
        long[] hitsByStart = IntStream.range(0, CELLS)
                .mapToLong(start -> IntStream.range(0, CELLS)
                        .filter(target -> interval.contains(
                                routes.at(cell(start), cell(target), instance.hops(), instance.step())))
                        .count())
                .toArray();
        BigFraction one = new BigFraction(Arrays.stream(hitsByStart).sum(), (long) CELLS * CELLS);
        BigFraction both = new BigFraction(
                Arrays.stream(hitsByStart).map(hits -> hits * hits).sum(), (long) CELLS * CELLS * CELLS);
        return Trial.PASSED
                .noting("interval across 0/1", interval.wraps())
                .failingIf(
                        !one.equals(new BigFraction(instance.cells(), CELLS)),
                        () -> Failure.of(
                                "wrong-mean",
                                "an interval of " + instance.cells() + "/32 is hit with probability "
                                        + Weights.text(one)))
                .failingIf(
                        independentOutright && !both.equals(one.pow(2)),
                        () -> Failure.of(
                                "dependent",
                                "two messages of one node are both in I with probability " + Weights.text(both)
                                        + "; independence gives " + Weights.text(one.pow(2))));
    }

    private static Trial bothLeft(Trial soFar, World world, Setup setup) {
        return soFar.failingIf(
                world.round() == 0
                        && world.contents().tokensBy(0).stream()
                                .limit(2)
                                .allMatch(token -> token.target().bit(1) == Bit.ZERO),
                () -> Failure.inRound(0, "both-left", "two tokens of node 0 end in the left half"));
    }

    private static Point cell(int number) {
        return new Point((long) number << (Point.BITS - CELL_BITS));
    }

    private static final class CaseCodec implements Codec<Case> {
        @Override
        public JsonNode write(Case instance) {
            return Json.object()
                    .put("hops", instance.hops())
                    .put("step", instance.step())
                    .put("firstCell", instance.firstCell())
                    .put("cells", instance.cells());
        }

        @Override
        public Case read(Field json, Witness witness) {
            int hops = between(json.get("hops"), 1, CELL_BITS);
            return new Case(
                    hops,
                    between(json.get("step"), 0, hops + 1),
                    between(json.get("firstCell"), 0, CELLS - 1),
                    between(json.get("cells"), 1, CELLS));
        }

        @Override
        public List<String> tell(Case instance) {
            return List.of("step " + instance.step() + " of a route with " + Words.count(instance.hops(), "hop")
                    + "; I starts at " + instance.firstCell() + "/32 and is " + instance.cells() + "/32 long");
        }

        private static int between(Field json, int least, int most) {
            if (json.asInt() < least || json.asInt() > most) {
                throw json.damaged("from " + least + " to " + most);
            }
            return json.asInt();
        }
    }
}
