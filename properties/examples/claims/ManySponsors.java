import twosteps.model.lemmas.Hypothesis;
import twosteps.model.lemmas.Lemma;
import twosteps.model.lemmas.Limit;
import twosteps.model.lemmas.Round;
import twosteps.model.parameters.Parameter;

/** A claim that is supported. It is Lemma 24, but counts every live sponsor and not only the good ones. */
final class ManySponsors {
    static final Lemma CLAIM = Lemma.named("many-sponsors", "Fresh nodes have many sponsors")
            .states("W.h.p. every fresh node is in the slots of at least δ/2 live members, in every round.")
            .assuming(Hypothesis.atLeast(Parameter.DELTA, 32), Hypothesis.atLeast(Parameter.LATE, 2))
            .forEach(
                    Round::freshNodes,
                    Limit.atLeast("sponsors", parameters -> parameters.connections() / 2.0),
                    (round, node) -> round.sponsorsOf(node).size())
            .withHighProbability();

    private ManySponsors() {}
}
