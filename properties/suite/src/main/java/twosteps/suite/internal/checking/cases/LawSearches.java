package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.probability.Association;
import twosteps.model.lemmas.internal.probability.Deviation;
import twosteps.model.lemmas.internal.probability.Mapping;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.model.lemmas.internal.probability.Tail;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.witnesses.Witness;

/** The searches for the statements about probability. Each takes the event to look for. */
public final class LawSearches {
    private LawSearches() {}

    /** No generated value is below the least. */
    public static GeneratedCases<SmallLaw> ofLaws(CaseEvent<?> event, int least) {
        return GeneratedCases.of(
                "jqwik generates small laws, and both properties are decided in exact fractions."
                        + " Permutations, draws from an urn and occupancies must also turn out negatively associated.",
                event,
                () -> SmallLaws.upTo(4, least),
                new SmallLawCodec(),
                200);
    }

    public static GeneratedCases<Association.Pair> ofPairs(CaseEvent<?> event) {
        return GeneratedCases.of(
                "jqwik generates pairs of small laws. Association is decided"
                        + " for each and for their product, in exact fractions.",
                event,
                () -> Combinators.combine(SmallLaws.upTo(3, 0), SmallLaws.upTo(2, 0))
                        .as(Association.Pair::new),
                new PairCodec(),
                80);
    }

    public static GeneratedCases<Mapping> ofMappings(CaseEvent<?> event) {
        return GeneratedCases.of(
                "jqwik generates small laws and monotone functions."
                        + " Association is decided before and after, in exact fractions.",
                event,
                Mappings::all,
                new MappingCodec(),
                200);
    }

    /** Half of the deviations lie near 1, where the exponents are tightest. */
    public static GeneratedCases<Deviation> ofSums(CaseEvent<?> event, Tail tail) {
        Supplier<Arbitrary<Integer>> hundredths = () -> tail == Tail.LARGE
                ? Arbitraries.oneOf(SmallLaws.uniform(100, 800), SmallLaws.uniform(100, 110))
                : Arbitraries.oneOf(SmallLaws.uniform(1, 99), SmallLaws.uniform(90, 99));
        return GeneratedCases.of(
                "jqwik generates sums of independent and dependent bits,"
                        + " and their exact tails are compared with the bound.",
                event,
                () -> Combinators.combine(BitSums.all(), hundredths.get().map(BitSums::percent))
                        .as(Deviation::new)
                        .withoutEdgeCases(),
                new DeviationCodec(tail),
                500);
    }

    public static GeneratedCases<JointLaw> ofBits(CaseEvent<?> event, int sum) {
        return GeneratedCases.of(
                "jqwik generates bits with unequal chances of being the one"
                        + " that is set. Association is decided in exact fractions.",
                event,
                () -> SmallLaws.uniform(sum + 1, TableCodec.MOST_VARIABLES)
                        .flatMap(bits -> SmallLaws.tables(
                                Arbitraries.of(Laws.subset(bits, sum).outcomes())))
                        .withoutEdgeCases(),
                new TableCodec(),
                60);
    }

    private static final class PairCodec implements Codec<Association.Pair> {
        private final SmallLawCodec laws = new SmallLawCodec();

        @Override
        public JsonNode write(Association.Pair pair) {
            return Json.object()
                    .<ObjectNode>set("first", laws.write(pair.first()))
                    .set("second", laws.write(pair.second()));
        }

        @Override
        public Association.Pair read(Field json, Witness witness) {
            return new Association.Pair(laws.read(json.get("first"), witness), laws.read(json.get("second"), witness));
        }

        @Override
        public List<String> tell(Association.Pair pair) {
            return Stream.of(pair.first(), pair.second())
                    .flatMap(law -> laws.tell(law).stream())
                    .toList();
        }
    }
}
