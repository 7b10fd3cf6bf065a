package twosteps.suite.claims.internal.probability;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Combinators;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.suite.checks.internal.Codec;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.witnesses.Witness;

/** Proposition 2: independent sets of negatively associated variables are negatively associated together. */
final class NaUnion {
    static final Definition CLAIM = Definition.holding(
            "na-union",
            "Proposition 2",
            "Independent unions stay associated",
            LawSearch.NOTES,
            "",
            new Statement(
                    "If X and Y are negatively associated and independent of each other, then (X, Y) is negatively associated.",
                    List.of(),
                    check(JointLaw::times)));

    private NaUnion() {}

    record Pair(SmallLaw first, SmallLaw second) {}

    static Searched<Pair> check(BinaryOperator<JointLaw> union) {
        return LawSearch.of(
                "jqwik generates pairs of small laws. Association is decided for each and for their product, in exact fractions.",
                () -> Combinators.combine(SmallLaws.upTo(3, 0), SmallLaws.upTo(2, 0))
                        .as(Pair::new),
                pair -> judge(pair.first().joint(), pair.second().joint(), union),
                new PairCodec(),
                80,
                List.of(LawSearch.DEPENDENCE));
    }

    private static Trial judge(JointLaw first, JointLaw second, BinaryOperator<JointLaw> union) {
        if (!Dependence.isAssociated(first) || !Dependence.isAssociated(second)) {
            return Trial.PASSED;
        }
        return Trial.of(Dependence.againstAssociation(union.apply(first, second)))
                .noting(LawSearch.DEPENDENCE, Dependence.exists(first) && Dependence.exists(second));
    }

    private static final class PairCodec implements Codec<Pair> {
        private final SmallLawCodec laws = new SmallLawCodec();

        @Override
        public JsonNode write(Pair pair) {
            ObjectNode json = Json.object();
            json.set("first", laws.write(pair.first()));
            json.set("second", laws.write(pair.second()));
            return json;
        }

        @Override
        public Pair read(Field json, Witness witness) {
            return new Pair(laws.read(json.get("first"), witness), laws.read(json.get("second"), witness));
        }

        @Override
        public List<String> tell(Pair pair) {
            return Stream.of(pair.first(), pair.second())
                    .flatMap(law -> laws.tell(law).stream())
                    .toList();
        }
    }
}
