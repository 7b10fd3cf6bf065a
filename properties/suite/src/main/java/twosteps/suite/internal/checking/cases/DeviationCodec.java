package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Weights;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.internal.probability.BitSum;
import twosteps.model.lemmas.internal.probability.ClassicalSum;
import twosteps.model.lemmas.internal.probability.Deviation;
import twosteps.model.lemmas.internal.probability.TabulatedSum;
import twosteps.model.lemmas.internal.probability.Tail;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.witnesses.Witness;

/** Keeps a sum of bits and its δ in a witness. */
record DeviationCodec(Tail tail) implements Codec<Deviation> {
    private static final int LARGEST_POPULATION = 1_000_000_000;

    /** The exact mean has about as many digits as there are balls. */
    private static final int MOST_BALLS_OR_BINS = 2000;

    private static final int MOST_EXCHANGEABLE_BITS = 200;

    /** Far beyond what is generated, and small enough that every threshold fits a long. */
    private static final int LARGEST_DELTA = 1000;

    @Override
    public JsonNode write(Deviation deviation) {
        return write(deviation.sum()).put("delta", Fractions.format(deviation.delta()));
    }

    private static ObjectNode write(BitSum sum) {
        ObjectNode json = Json.object();
        if (sum instanceof ClassicalSum.Coins coins) {
            json.put("kind", "coins").put("coins", coins.coins()).put("chance", Weights.text(coins.chance()));
        } else if (sum instanceof ClassicalSum.Draws draws) {
            json.put("kind", "draws")
                    .put("population", draws.population())
                    .put("marked", draws.marked())
                    .put("draws", draws.draws());
        } else if (sum instanceof ClassicalSum.HitBins bins) {
            json.put("kind", "hit-bins").put("balls", bins.balls()).put("bins", bins.bins());
        } else if (sum instanceof TabulatedSum.TwoSizes sizes) {
            json.put("kind", "two-sizes")
                    .put("bits", sizes.bits())
                    .put("usual", sizes.usual())
                    .put("rare", sizes.rare())
                    .put("chance", Weights.text(sizes.chance()));
        } else {
            json.put("kind", "table").set("outcomes", new TableCodec().write(((TabulatedSum.Listed) sum).joint()));
        }
        return json;
    }

    @Override
    public Deviation read(Field json, Witness witness) {
        BitSum sum = switch (json.get("kind").asText()) {
            case "coins" ->
                new ClassicalSum.Coins(
                        Numbers.between(json.get("coins"), 1, LARGEST_POPULATION), Numbers.chance(json.get("chance")));
            case "draws" -> draws(json);
            case "hit-bins" ->
                new ClassicalSum.HitBins(
                        Numbers.between(json.get("balls"), 1, MOST_BALLS_OR_BINS),
                        Numbers.between(json.get("bins"), 1, MOST_BALLS_OR_BINS));
            case "two-sizes" -> twoSizes(json);
            case "table" -> listed(json.get("outcomes"), witness);
            default -> throw json.get("kind").damaged("coins, draws, hit-bins, two-sizes or table");
        };
        return new Deviation(sum, delta(json.get("delta")));
    }

    private BigFraction delta(Field json) {
        BigFraction delta = json.asFraction();
        boolean belowOne = delta.compareTo(BigFraction.ONE) < 0;
        if (tail == Tail.LARGE && (belowOne || delta.compareTo(new BigFraction(LARGEST_DELTA)) > 0)) {
            throw json.damaged("from 1 to " + LARGEST_DELTA);
        }
        if (tail != Tail.LARGE && (!belowOne || delta.compareTo(BigFraction.ZERO) <= 0)) {
            throw json.damaged("above 0 and below 1");
        }
        return delta;
    }

    private static BitSum draws(Field json) {
        int population = Numbers.between(json.get("population"), 1, LARGEST_POPULATION);
        return new ClassicalSum.Draws(
                population,
                Numbers.between(json.get("marked"), 0, population),
                Numbers.between(json.get("draws"), 0, population));
    }

    private static BitSum twoSizes(Field json) {
        int bits = Numbers.between(json.get("bits"), 1, MOST_EXCHANGEABLE_BITS);
        return new TabulatedSum.TwoSizes(
                bits,
                Numbers.between(json.get("usual"), 0, bits),
                Numbers.between(json.get("rare"), 0, bits),
                Numbers.chance(json.get("chance")));
    }

    private static BitSum listed(Field json, Witness witness) {
        JointLaw law = new TableCodec().read(json, witness);
        if (!TabulatedSum.Listed.holdsBits(law)) {
            throw json.damaged("outcomes of zeros and ones");
        }
        return new TabulatedSum.Listed(law);
    }

    @Override
    public List<String> tell(Deviation deviation) {
        List<String> story = new ArrayList<>(List.of("X counts the ones of " + deviation));
        if (deviation.sum() instanceof TabulatedSum tabulated) {
            story.add("X has the law " + tabulated.sum() + " and the mean " + Weights.text(tabulated.mean()));
        }
        return story;
    }
}
