package twosteps.model.lemmas;

import java.util.List;
import twosteps.model.lemmas.internal.Bound;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.bounds.BlindChurn;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.RequestBounds;
import twosteps.model.lemmas.internal.events.FreshNodeEvents;
import twosteps.model.lemmas.internal.events.Requests;
import twosteps.model.lemmas.internal.events.Sponsorships;
import twosteps.model.lemmas.internal.events.TokenSenders;
import twosteps.model.lemmas.internal.events.Traffic;
import twosteps.model.lemmas.internal.events.TwinRuns;
import twosteps.model.parameters.Parameter;

/** The care of fresh nodes, and congestion: statements 24 to 33. */
final class Section4FreshNodes {
    private static final String SPONSORED = "fresh node with sponsors";
    private static final Limit TOKENS =
            Limit.atLeast("distinct tokens", FreshBounds::enoughTokens).failingAs("few-tokens");

    static final Lemma FRESH_CONNECTED = Lemma.of("Lemma 24", "fresh-connected", "Fresh nodes keep their sponsors")
            .states("If every fresh node has had δ/2 good sponsors so far, then every"
                    + " fresh node has them in this round too, except with probability 1/n^k.")
            .assuming(Hypotheses.OF_SECTION_4)
            .given("good-connections", "connections-hidden", "connect-max")
            .forEach(
                    Limit.atLeast("good sponsors", FreshBounds::halfOfDelta)
                            .failingAs("few-sponsors")
                            .ofA(SPONSORED),
                    Sponsorships::goodSponsors)
            .allowing(Bound::whpEachRound)
            .failsWith(BlindChurn.bound(FreshBounds::someNodeLacksGoodSponsors))
            .remark("A node of age 1 has no tokens from sponsors yet, and needs its own argument:"
                    + " its host draws for it, and the host's edges give a part of that draw away.");

    static final Lemma TOKEN_REACH = Lemma.of("Lemma 25", "token-reach", "A token may reach any fresh node")
            .states("If every fresh node has had δ/2 sponsors so far, every token reaches every live"
                    + " node with the same probability as any other token, and that is at least 1/(32n).")
            .assuming(Hypotheses.PAPERS_CHURN)
            .watching(FreshNodeEvents.JOINER_IS_OUT_OF_REACH)
            .expects(FreshBounds::reachAtAgeOne)
            .isFalse(
                    Severity.SUBSTANTIVE,
                    "A node of age 1 has no sponsor's tokens yet, but only the δ that its host gave it, so"
                            + " it needs an argument of its own. None reaches a node in the round in which it joins.")
            .states("The same holds for every member and every fresh node of age 2 or more.")
            .assuming(Hypotheses.OF_ROUTING)
            .given("sampling", "connections-hidden")
            .expects(FreshBounds::reachOfAToken);

    static final Lemma SENDER_REACH = Lemma.of("Lemma 26", "sender-reach", "A member may reach any fresh node")
            .states("If every fresh node has had δ/2 sponsors so far, some token of"
                    + " each node that was live when the tokens started reaches each live"
                    + " node with probability at least τ/(33n), the same for all senders.")
            .assuming(Hypotheses.PAPERS_CHURN)
            .watching(FreshNodeEvents.SOMEONE_STARTS_NO_TOKEN)
            .isFalse(
                    Severity.WORDING,
                    "The lemma speaks of all nodes that were live, and only"
                            + " members start tokens. It also shares the fault of Lemma 25.")
            .states("The same holds for a sender that was a member then, and a recipient"
                    + " as in the repaired Lemma 25. The proof takes τ to be small against n.")
            .assuming(
                    Hypotheses.OF_ROUTING,
                    Hypothesis.of("tau <= 32n/33", given -> 33L * given.tokensPerRound() <= 32L * given.nodes()))
            .given("token-reach")
            .expects(FreshBounds::reachOfASender);

    private static final List<Hypothesis> OF_LEMMA_27 = List.of(
            Hypotheses.HIGH_PROBABILITY,
            Hypotheses.timesK(Parameter.C, 280),
            Hypotheses.SWARMS_FIT,
            Hypotheses.FEW_TOKENS,
            Hypotheses.atLeast(Parameter.TAU, "20cλ", given -> given.halfSwarm().multiply(20)),
            Hypotheses.LARGE_NETWORK,
            Hypotheses.MANY_COPIES,
            Hypotheses.PAPERS_CHURN);

    static final Lemma DISTINCT_TOKENS = Lemma.of("Lemma 27", "distinct-tokens", "Fresh nodes get many tokens")
            .states("If every fresh node has had δ/2 sponsors so far, each holds at"
                    + " least τ/100 distinct tokens, except with probability 1/n^k.")
            .assuming(OF_LEMMA_27)
            .forEach(
                    Round::freshNodes,
                    TOKENS.ofA("fresh node"),
                    (round, node) -> round.tokensOf(node).size())
            .allowing(Bound::whpEachRound)
            .failsWith(FreshBounds::fewTokensAtAgeOne)
            .isFalse(
                    Severity.SUBSTANTIVE,
                    "At the age of 1 a node holds only the δ tokens that its host gave it, as in Lemma 25.")
            .states("The same holds for each fresh node of age 2 or more.")
            .assuming(OF_LEMMA_27, Hypotheses.LATE_EDGES, Hypotheses.LATE_CONTENTS, Hypotheses.FULL_BOOTSTRAP)
            .given("sender-reach")
            .forEach(TOKENS.ofA(SPONSORED), Sponsorships::tokens)
            .allowing(Bound::whpEachRound)
            .failsWith(BlindChurn.bound(FreshBounds::someNodeLacksTokens));

    static final Lemma GOOD_CONNECTIONS = Lemma.of("Lemma 28", "good-connections", "Half of the connections are good")
            .states("If every fresh node has had δ/2 sponsors so far, each asks at least δ/2 good"
                    + " members, which stay for two more rounds, except with probability 1/n^k.")
            .assuming(Hypotheses.OF_SECTION_4)
            .given("distinct-tokens", "connections-hidden", "connect-uniform")
            .forEach(
                    Limit.atLeast("good connections", FreshBounds::halfOfDelta)
                            .failingAs("few-connections")
                            .ofA(SPONSORED),
                    Sponsorships::goodConnections)
            .allowing(Bound::whpEachRound)
            .failsWith(BlindChurn.bound(FreshBounds::someNodeLacksConnections))
            .remark("Only 13n/16 senders need stay, fewer than the proof takes."
                    + " The text just before the lemma asks for τ/100 ≥ (φ+1)δ.");

    static final Lemma CONNECTIONS_HIDDEN = Lemma.of("Lemma 29", "connections-hidden", "Churn cannot aim at sponsors")
            .states("Through round t+2, nothing that the adversary sees depends on"
                    + " the tokens from which fresh nodes choose whom to ask in round t,"
                    + " except in that last round the edges of the hosts of round t-1.")
            .assuming(Hypotheses.OF_BLIND_CHURN)
            .given("all-edges-used", "separate-pools")
            .watching(TwinRuns.CONNECTIONS_SHOW)
            .caveat("a host's edges do give away part of its gift, which Lemmas 24 and 28 pay for")
            .remark("The lemma is informal, and is read as its proof does: the adversary is oblivious to"
                    + " connections while they are in use. The δ/2 sponsors that it concludes are Lemma 24.");

    static final Lemma CONNECT_UNIFORM = Lemma.of("Lemma 30", "connect-uniform", "Connections are uniform")
            .states("A fresh node is as likely to ask any live node for a slot as any other.")
            .assuming(Hypotheses.PAPERS_CHURN)
            .watching(FreshNodeEvents.SOMEONE_CANNOT_BE_ASKED)
            .isFalse(
                    Severity.WORDING,
                    "The lemma speaks of all live nodes, and one that started no"
                            + " tokens cannot be asked. Lemma 31 uses it only for those that did.")
            .states("A fresh node of age 2 or more is as likely to ask any member that started tokens"
                    + " 2λ+3 rounds ago as any other. The same holds for the senders of a gift's tokens.")
            .assuming(Hypotheses.OF_ROUTING)
            .given("token-reach")
            .watching(TokenSenders.CONNECTS_TO_THE_OLDER_HALF);

    static final Lemma CONNECT_MEAN = Lemma.of("Lemma 31", "connect-mean", "A member expects few requests")
            .states("A member that started the tokens now in use expects at most δ CONNECTs in a round.")
            .assuming(Hypotheses.OF_BLIND_CHURN, Hypotheses.PAPERS_CHURN)
            .given("maturity-age", "connections-hidden", "connect-uniform")
            .watching(Requests.TO_THE_OLDEST_MEMBER)
            .expects(RequestBounds::expected)
            .remark("The proof takes at most one fresh node for eight members."
                    + " The rules allow two for fifteen, which is still enough.");

    static final Lemma CONNECT_MAX = Lemma.of("Lemma 32", "connect-max", "Slots do not overflow")
            .states("If every fresh node has had δ/2 sponsors so far, each member gets"
                    + " at most 2δ CONNECTs in a round, except with probability 1/n^k.")
            .assuming(Hypotheses.OF_SECTION_4)
            .given("distinct-tokens", "connect-mean", "separate-pools")
            .forEach(
                    Limit.atMost("CONNECTs", given -> 2.0 * given.connections())
                            .failingAs("overflow")
                            .ofA("CONNECT"),
                    Requests::toEachMember)
            .allowing(Bound::whpEachRound)
            .failsWith(BlindChurn.bound(RequestBounds::someMemberOverflows))
            .remark("The proof takes all requests to be negatively correlated, but the"
                    + " joiners of one host draw from one pool. They must be grouped by host.");

    static final Lemma CONGESTION = Lemma.of("Lemma 33", "congestion", "Congestion is O(log³ n)")
            .states("Except with probability 1/n^k, no node sends or receives more copies in"
                    + " a round than a limit that at the paper's constants is below 3e11·(kλ)³.")
            .assuming(Hypotheses.OF_SECTION_4)
            .given("chernoff-large", "swarm-size", "routing", "connect-max")
            .watching(Traffic.ofTheBusiestNode(
                    Limit.atMost("copies", CongestionBounds::limit).failingAs("congested")))
            .failsWith(BlindChurn.bound(CongestionBounds::someNodeExceedsTheLimit))
            .expects(CongestionBounds::constantOfTheLimit)
            .remark("The proof rests on the printed Lemma 17. The last"
                    + " sends that it leaves out are also of order log³ n.");

    static final List<Lemma> LEMMAS = List.of(
            FRESH_CONNECTED,
            TOKEN_REACH,
            SENDER_REACH,
            DISTINCT_TOKENS,
            GOOD_CONNECTIONS,
            CONNECTIONS_HIDDEN,
            CONNECT_UNIFORM,
            CONNECT_MEAN,
            CONNECT_MAX,
            CONGESTION);

    private Section4FreshNodes() {}
}
