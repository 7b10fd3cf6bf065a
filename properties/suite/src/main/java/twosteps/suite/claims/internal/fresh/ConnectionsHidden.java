package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import twosteps.model.chance.internal.tails.Hypergeometric;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Bound;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.claims.internal.TwinRuns;
import twosteps.suite.claims.internal.bounds.FreshBounds;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;

/** Lemma 29: the members that leave are no more often sponsors than chance has it. */
final class ConnectionsHidden extends Inspector {
    private static final String DEPARTURE = "departure while nodes are fresh";
    private static final Event<Trial> EVENT = Event.of(ConnectionsHidden::new);

    static final Definition CLAIM = Definition.holding(
                    "connections-hidden",
                    "Lemma 29",
                    "Churn cannot aim at sponsors",
                    "blind-churn.md",
                    "The lemma is informal, and is read as its proof does: the adversary is oblivious to connections while they are in use. The δ/2 sponsors that it concludes are Lemma 24.",
                    new Statement(
                                    "Through round t+2, nothing that the adversary sees depends on the tokens from which fresh nodes choose whom to ask in round t, except in that last round the edges of the hosts of round t-1.",
                                    Hypothesis.OF_BLIND_CHURN,
                                    TwinRuns.OF_CONNECTIONS,
                                    new Sampled(
                                            "runs",
                                            "A run fails if a fresh node loses its sponsors in a way that chance gives less than 1/(100·n^k) of runs.",
                                            Ground.LAB,
                                            EVENT,
                                            new Standard.Rarely(Bound::falseAlarm),
                                            List.of(DEPARTURE)),
                                    Sampled.averaging(
                                            "hunted",
                                            "The members that the sponsor hunter removes must be sponsors as often as random ones are, within 15%.",
                                            new Ground(
                                                    Ground.Kind.REAL,
                                                    Preset.LAB.parameters().with("rounds=44"),
                                                    Adversaries.SPONSOR_HUNTER),
                                            EVENT,
                                            new Average(
                                                    40,
                                                    "sponsors leave %s times as often as by chance",
                                                    parameters -> Span.around(1, 0.15))))
                            .noting("a host's edges do give away part of its gift, which Lemmas 24 and 28 pay for"))
            .given("all-edges-used", "separate-pools");

    private final Parameters parameters;
    private final TokenSenders senders;
    private final Map<Integer, IntList> asked = new TreeMap<>();

    /** The live members that have sent tokens in every round whose tokens are in use: nothing tells them apart. */
    private IntSet alike = IntSet.of();

    private double lost;
    private double expectedLost;

    private ConnectionsHidden(Setup setup) {
        parameters = setup.parameters();
        senders = new TokenSenders(parameters);
    }

    @Override
    public void see(World world) {
        int leavers = (int) world.churn().moves().stream()
                .filter(move -> alike.contains(move.node()))
                .count();
        if (leavers > 0) {
            asked.forEach((node, members) -> compare(node, members, leavers, world));
        }
        senders.see(world);
        asked.clear();
        world.freshNodes().forEach(node -> asked.put(node, world.connectsFor(node)));
        alike = senders.ofOldestTokens()
                .filter(start -> !asked.isEmpty())
                .<IntSet>map(start ->
                        IntOpenHashSet.toSet(start.senders().intStream().filter(world.roster()::contains)))
                .orElse(IntSet.of());
    }

    private void compare(int node, IntList members, int leavers, World world) {
        int[] candidates = members.intStream().filter(alike::contains).toArray();
        long gone = Arrays.stream(candidates)
                .filter(member -> !world.roster().contains(member))
                .count();
        Hypergeometric byChance = new Hypergeometric(alike.size(), leavers, candidates.length);
        lost += gone;
        expectedLost += byChance.mean();
        note(DEPARTURE, true);
        double occasions = (double) parameters.rounds() * FreshBounds.mostFresh(parameters);
        failIf(
                gone > 1 && byChance.atLeast(gone).times(occasions).compareTo(Bound.falseAlarm(parameters)) <= 0,
                () -> Failure.inRound(
                        world.round(),
                        "aimed",
                        "fresh node " + node + " loses " + gone + " of " + candidates.length + " sponsors at once"));
    }

    @Override
    public Trial result() {
        return super.result().measuring(lost, expectedLost);
    }
}
