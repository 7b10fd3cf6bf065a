package twosteps.suite.claims.internal.fresh;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.Optional;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.suite.checks.internal.Average;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Span;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Hypothesis;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.runs.internal.Watch;
import twosteps.suite.verdicts.Failure;

/** Lemma 30: a fresh node is as likely to ask one member as another. */
final class ConnectUniform extends Inspector {
    private static final String CONNECT = "CONNECT";

    static final Definition CLAIM = Definition.erratum(
                    "connect-uniform",
                    "Lemma 30",
                    "Connections are uniform",
                    "fresh-nodes.md",
                    Severity.WORDING,
                    "The lemma speaks of all live nodes, and one that started no tokens cannot be asked. Lemma 31 uses it only for those that did.",
                    new Statement(
                            "A fresh node is as likely to ask any live node for a slot as any other.",
                            List.of(Hypothesis.PAPERS_CHURN),
                            new Sampled(
                                    "senders",
                                    "In whole runs, every live node must have a token in circulation while others are asked.",
                                    Ground.LAB,
                                    Event.of(Watch.folding(ConnectUniform::everyoneCanBeAsked)),
                                    new Standard.Never(1),
                                    List.of(CONNECT))),
                    new Statement(
                            "A fresh node of age 2 or more is as likely to ask any member that started tokens 2λ+3 rounds ago as any other. The same holds for the senders of a gift's tokens.",
                            Hypothesis.OF_ROUTING,
                            Sampled.averaging(
                                    "runs",
                                    "The older half of those members must get their share of the CONNECTs, within 5%.",
                                    Ground.LAB,
                                    Event.of(ConnectUniform::new),
                                    new Average(
                                            20,
                                            "the older half of the members is asked %s times as often as its share says",
                                            parameters -> Span.around(1, 0.05)))))
            .given("token-reach");

    private final TokenSenders senders;
    private double toOlder;
    private double expected;

    private ConnectUniform(Setup setup) {
        senders = new TokenSenders(setup.parameters());
    }

    /** A node that is not yet a member has never started a token, and a CONNECT needs one. */
    private static Trial everyoneCanBeAsked(Trial soFar, World world, Setup setup) {
        List<Integer> fresh = world.freshNodes();
        Optional<Integer> asker = fresh.stream()
                .filter(node -> !world.connectsFor(node).isEmpty())
                .findFirst();
        Optional<Integer> silent = fresh.stream()
                .filter(node -> !asker.equals(Optional.of(node))
                        && world.contents().tokensBy(node).isEmpty())
                .findFirst();
        return soFar.noting(CONNECT, asker.isPresent())
                .failingIf(
                        asker.isPresent() && silent.isPresent(),
                        () -> Failure.inRound(
                                world.round(),
                                "never-asked",
                                "node " + asker.orElseThrow() + " asks members, and cannot ask node "
                                        + silent.orElseThrow()));
    }

    @Override
    public void see(World world) {
        senders.see(world);
        senders.ofForwardedTokens()
                .map(TokenSenders.Round::senders)
                .filter(all -> !all.isEmpty())
                .ifPresent(all -> {
                    int older = all.size() / 2;
                    for (int node : world.freshNodes()) {
                        if (world.roster().age(node, world.round()) >= 2) {
                            IntList asked = world.connectsFor(node);
                            toOlder += asked.intStream()
                                    .filter(member -> member < all.getInt(older))
                                    .count();
                            expected += (double) asked.size() * older / all.size();
                        }
                    }
                });
    }

    @Override
    public Trial result() {
        return super.result().measuring(toOlder, expected);
    }
}
