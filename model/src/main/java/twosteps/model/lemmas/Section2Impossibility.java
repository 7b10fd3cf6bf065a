package twosteps.model.lemmas;

import java.util.List;

/** Lemmas 7 to 9. Each says that an attack exists, so its check is to run that attack. */
final class Section2Impossibility {
    static final Lemma FULL_TURNOVER = Lemma.of("Lemma 7", "full-turnover", "All nodes can be replaced")
            .states("Within the churn rules, an adversary can replace all initial nodes in T/α rounds.");

    static final Lemma NO_ZERO_LATE = Lemma.of("Lemma 8", "no-zero-late", "The adversary must be late")
            .states("An adversary that sees the edges of the previous round"
                    + " can isolate a node of any overlay in O(log n) rounds.")
            .given("full-turnover")
            .remark("The proof does not charge the removal of the victim's"
                    + " contacts to the budget. So n must be large enough for both.");

    static final Lemma NO_INSTANT_JOIN = Lemma.of("Lemma 9", "no-instant-join", "A host must be two rounds old")
            .states("If a node may host another in the round after it joins, a blind"
                    + " adversary can isolate a node of any overlay in O(log n) rounds.")
            .given("full-turnover")
            .remark("The induction first states its claim without the earlier nodes of the"
                    + " chain, and then uses it with them. They have left, so no harm is done.");

    static final List<Lemma> LEMMAS = List.of(FULL_TURNOVER, NO_ZERO_LATE, NO_INSTANT_JOIN);

    private Section2Impossibility() {}
}
