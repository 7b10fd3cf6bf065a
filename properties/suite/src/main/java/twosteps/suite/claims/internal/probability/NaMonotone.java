package twosteps.suite.claims.internal.probability;

import java.util.List;
import java.util.function.BiFunction;
import twosteps.model.chance.internal.laws.Block;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Trial;

/** Proposition 3: monotone functions of disjoint sets of negatively associated variables are negatively associated. */
final class NaMonotone {
    // An image counts only if its variables are still dependent.
    private static final String RISING = "non-decreasing function";
    private static final String FALLING = "non-increasing function";

    static final Definition CLAIM = Definition.holding(
            "na-monotone",
            "Proposition 3",
            "Monotone functions keep association",
            LawSearch.NOTES,
            "",
            new Statement(
                    "Functions of disjoint sets of negatively associated variables are negatively associated, if all are non-decreasing or all are non-increasing.",
                    List.of(),
                    check(JointLaw::mapBlocks)));

    private NaMonotone() {}

    static Searched<Mapping> check(BiFunction<JointLaw, List<Block>, JointLaw> image) {
        return LawSearch.of(
                "jqwik generates small laws and monotone functions. Association is decided before and after, in exact fractions.",
                Mappings::all,
                mapping -> judge(mapping, image),
                new MappingCodec(),
                200,
                List.of(RISING, FALLING));
    }

    private static Trial judge(Mapping mapping, BiFunction<JointLaw, List<Block>, JointLaw> image) {
        JointLaw before = mapping.law().joint();
        if (!Dependence.isAssociated(before)) {
            return Trial.PASSED;
        }
        JointLaw after = image.apply(before, mapping.blocks());
        return Trial.of(Dependence.againstAssociation(after))
                .noting(mapping.falling() ? FALLING : RISING, Dependence.exists(after));
    }
}
