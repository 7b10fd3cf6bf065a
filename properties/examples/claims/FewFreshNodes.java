import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.Limit;

/** A claim that is refuted: α limits the nodes that leave, and more than that may join. */
final class FewFreshNodes {
    static final Lemma CLAIM = Lemma.named("few-fresh-nodes", "At most αn nodes are fresh")
            .states("In no round are more than αn nodes fresh.")
            .inEveryRound(
                    Limit.atMost("fresh nodes", parameters -> parameters.nodes() - parameters.minVeterans()),
                    round -> round.freshNodes().size());

    private FewFreshNodes() {}
}
