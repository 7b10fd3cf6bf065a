package twosteps.model.lemmas;

import java.util.List;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.bounds.BlindChurn;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.lemmas.internal.bounds.SwarmBounds;
import twosteps.model.lemmas.internal.events.FreshNodeEvents;
import twosteps.model.lemmas.internal.events.HandOff;
import twosteps.model.lemmas.internal.events.OverlayEvents;
import twosteps.model.lemmas.internal.events.SceneEvents;
import twosteps.model.lemmas.internal.geometry.GeometricSteps;
import twosteps.model.lemmas.internal.probability.Association;
import twosteps.model.lemmas.internal.probability.BitSum;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.model.lemmas.internal.probability.Tail;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Parameter;

/** The introduction's promise, the tools from probability theory, and the overlay: statements 1 to 6. */
final class Section1Preliminaries {
    static final Lemma EVERYONE_CAN_SEND = Lemma.of("Section 1", "everyone-can-send", "Every node can send")
            .states("In every round every node can send a message to any address, by the listings.")
            .watching(FreshNodeEvents.SOMEONE_HAS_NO_POSITION)
            .isFalse(
                    Severity.WORDING,
                    "Routing starts at the sender's swarm, and a fresh node has none. Section"
                            + " 4 says that members can route on its behalf, but no listing does that.")
            .states("A fresh node of age 2 or more that had δ/2 sponsors, as Lemma 24 gives,"
                    + " hands its message to the members that it asks for slots. One of them"
                    + " routes it, and it arrives after 2λ+3 rounds except with probability 1/n^k.")
            .assuming(Hypotheses.OF_SECTION_4)
            .given("routing-delivery", "fresh-connected")
            .watching(HandOff.MESSAGE_IS_LOST)
            .withHighProbability()
            .failsWith(BlindChurn.bound(FreshBounds::handOffFails))
            .caveat("that is for a node that had δ/2 sponsors");

    static final Lemma NA_CORRELATION = Lemma.of(
                    "Corollary 1", "na-correlation", "Association implies negative correlation")
            .states("Negatively associated variables have E[∏ Xi] ≤ ∏ E[Xi] for every subset.")
            .inEveryCase(Association.impliesCorrelation(law -> true, SmallLaw::joint))
            .isFalse(
                    Severity.WORDING,
                    "A product of variables that can be negative is not"
                            + " monotone, so association says nothing about it.")
            .states("Non-negative, negatively associated variables have E[∏ Xi] ≤ ∏ E[Xi] for every subset.")
            .inEveryCase(Association.impliesCorrelation(Association::isNonNegative, SmallLaw::joint));

    static final Lemma NA_UNION = Lemma.of("Proposition 2", "na-union", "Independent unions stay associated")
            .states("If X and Y are negatively associated and independent"
                    + " of each other, then (X, Y) is negatively associated.")
            .inEveryCase(Association.isKeptByUnion(JointLaw::times));

    static final Lemma NA_MONOTONE = Lemma.of("Proposition 3", "na-monotone", "Monotone functions keep association")
            .states("Functions of disjoint sets of negatively associated variables are"
                    + " negatively associated, if all are non-decreasing or all are non-increasing.")
            .inEveryCase(Association.isKeptByImage(JointLaw::mapBlocks));

    static final Lemma CHERNOFF_UPPER = Lemma.of("Lemma 4", "chernoff-upper", "Chernoff bound above the mean")
            .states("A sum X of negatively correlated bits has P(X ≥ (1+δ)E[X]) ≤ exp(−δ²E[X]/2) for 0 < δ < 1.")
            .inEveryCase(Tail.UPPER.withDivisor(2, BitSum::isNegativelyCorrelated))
            .isFalse(
                    Severity.CONSTANT,
                    "The divisors of the upper and the lower tail are swapped, and 2 is too small for the upper one.")
            .states("A sum X of negatively correlated bits has P(X ≥ (1+δ)E[X]) ≤ exp(−δ²E[X]/3) for 0 < δ < 1.")
            .inEveryCase(Tail.UPPER.withDivisor(3, BitSum::isNegativelyCorrelated));

    static final Lemma CHERNOFF_LOWER = Lemma.of("Lemma 4", "chernoff-lower", "Chernoff bound below the mean")
            .states("A sum X of negatively correlated bits has P(X ≤ (1−δ)E[X]) ≤ exp(−δ²E[X]/3) for 0 < δ < 1.")
            .inEveryCase(Tail.LOWER.withDivisor(3, BitSum::isNegativelyCorrelated))
            .isFalse(
                    Severity.SUBSTANTIVE,
                    "The lower tail needs a limit on how often bits are zero together, and Definition"
                            + " 1 gives one only for ones.  The paper applies it only to bits that have one.")
            .states("A sum X of negatively associated bits has P(X ≤ (1−δ)E[X]) ≤ exp(−δ²E[X]/2) for 0 < δ < 1.")
            .inEveryCase(Tail.LOWER.withDivisor(2, BitSum::mayBeAssociated));

    static final Lemma CHERNOFF_LARGE = Lemma.of("Lemma 4", "chernoff-large", "Chernoff bound far above the mean")
            .states("A sum X of negatively correlated bits has P(X ≥ (1+δ)E[X]) ≤ exp(−δE[X]/3) for δ ≥ 1.")
            .inEveryCase(Tail.LARGE.withDivisor(3, BitSum::isNegativelyCorrelated));

    static final Lemma SWARM_PROPERTY = Lemma.of("Lemma 5", "swarm-property", "Swarms are adjacent to their halves")
            .states("For every point p, each node of S(p) has an edge to each node of S(p/2) and of S((p+1)/2).")
            .forAllPoints(GeometricSteps::swarmProperty)
            .inEveryCase(SceneEvents.swarmsAreAdjacent(Lds::hasEdge));

    static final Lemma SWARM_SIZE = Lemma.of("Lemma 6", "swarm-size", "Swarms have about the same size")
            .states("With the swarm radius cλ/n and n uniform positions, for any"
                    + " point p, cλ/2 < |S(p)| < 2cλ except with probability 2/n^k.")
            .assuming(Hypotheses.timesK(Parameter.C, 12), Hypotheses.SWARMS_FIT)
            .watching(OverlayEvents.wrongSize(Lds::swarm))
            .failsWith(parameters -> SwarmBounds.wrongSize(2, parameters))
            .isFalse(
                    Severity.CONSTANT,
                    "A swarm reaches cλ/n to both sides, so its mean size is 2cλ, the claimed"
                            + " upper limit. The proof, and most uses of the lemma, count an arc of cλ/n.")
            .states("For any point p, one side of S(p) has more than cλ/2"
                    + " and fewer than 2cλ nodes except with probability 2/n^k.")
            .watching(OverlayEvents.wrongSize(Lds::rightHalf))
            .failsWith(parameters -> SwarmBounds.wrongSize(1, parameters));

    static final List<Lemma> LEMMAS = List.of(
            EVERYONE_CAN_SEND,
            NA_CORRELATION,
            NA_UNION,
            NA_MONOTONE,
            CHERNOFF_UPPER,
            CHERNOFF_LOWER,
            CHERNOFF_LARGE,
            SWARM_PROPERTY,
            SWARM_SIZE);

    private Section1Preliminaries() {}
}
