package twosteps.suite.claims.internal.probability;

import java.util.List;
import net.jqwik.api.Arbitraries;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Trial;

/** Lemma 15: bits of which exactly one is set are negatively associated. */
final class ZeroOne {
    static final Definition CLAIM = Definition.holding(
            "zero-one",
            "Lemma 15",
            "Bits with sum one are associated",
            LawSearch.NOTES,
            "",
            new Statement(
                    "Zero-one variables that always add up to 1 are negatively associated.", List.of(), check(1)));

    private ZeroOne() {}

    /** The search among bits that always add up to {@code sum}. */
    static Searched<JointLaw> check(int sum) {
        return LawSearch.of(
                "jqwik generates bits with unequal chances of being the one that is set. Association is decided in exact fractions.",
                () -> SmallLaws.uniform(sum + 1, TableCodec.MOST_VARIABLES)
                        .flatMap(bits -> SmallLaws.tables(
                                Arbitraries.of(Laws.subset(bits, sum).outcomes())))
                        .withoutEdgeCases(),
                law -> judge(law, sum),
                new TableCodec(),
                60,
                List.of(LawSearch.DEPENDENCE));
    }

    private static Trial judge(JointLaw law, int sum) {
        if (!TabulatedSum.Listed.holdsBits(law) || !law.sum().equals(JointLaw.certain(List.of(sum)))) {
            return Trial.PASSED;
        }
        return Trial.of(Dependence.againstAssociation(law)).noting(LawSearch.DEPENDENCE, Dependence.exists(law));
    }
}
