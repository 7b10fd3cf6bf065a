package twosteps.suite.internal.checking.solver;

import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.lemmas.internal.geometry.Formula;
import twosteps.model.lemmas.internal.geometry.Implication;

/**
 * Says in linear integer arithmetic that an implication fails. The ring has any even number of units, and a point is
 * twice its half plus a bit, so that halving rounds down as in the model.
 */
final class Negation {
    static final String HALF_RING = "halfRing";
    static final String HALF_RADIUS = "halfRadius";

    private static final String ONE = "";

    private final Script script;
    private final Map<Formula.Shape, LinearArc> arcs = new LinkedHashMap<>();

    Negation(Script script) {
        this.script = script;
    }

    /** Every part of the failure must be clear of the ends of the arcs by the slack, in units. */
    void assertFailureOf(Implication step, long slack) {
        declare(HALF_RING, number(1), Optional.empty());
        declare(HALF_RADIUS, number(0), Optional.empty());
        script.assertTerm(
                script.term("<=", script.term("*", number(2), script.term(HALF_RADIUS)), script.term(HALF_RING)));
        for (String point : step.points()) {
            declare(half(point), number(0), Optional.of(script.term(HALF_RING)));
            declare(bit(point), number(0), Optional.of(number(2)));
        }
        script.assertTerm(term(step.given(), slack));
        script.assertTerm(script.term("not", term(step.follows(), -slack)));
    }

    static String half(String point) {
        return point + "Half";
    }

    static String bit(String point) {
        return point + "Bit";
    }

    boolean agreesWithTheModel() {
        return arcs.entrySet().stream().allMatch(arc -> arc.getValue().agreesWith(arc.getKey()));
    }

    private void declare(String name, Term least, Optional<Term> beyond) {
        script.declareFun(name, new Sort[0], script.sort("Int"));
        script.assertTerm(script.term("<=", least, script.term(name)));
        beyond.ifPresent(limit -> script.assertTerm(script.term("<", script.term(name), limit)));
    }

    private Term term(Formula formula, long slack) {
        if (formula instanceof Formula.All all) {
            return join("and", all.parts().stream().map(part -> term(part, slack)));
        }
        if (formula instanceof Formula.Any any) {
            return join("or", any.parts().stream().map(part -> term(part, slack)));
        }
        return inside((Formula.Inside) formula, slack);
    }

    /** After some whole turns of the ring, the mark is from 0 to the arc's length right of the arc's start. */
    private Term inside(Formula.Inside inside, long slack) {
        LinearArc arc = arcs.computeIfAbsent(inside.arc(), LinearArc::measure);
        LinearArc mark = arcs.computeIfAbsent(inside.mark(), LinearArc::measure);
        Map<String, BigFraction> offset = minus(leftEnd(mark, inside.point()), leftEnd(arc, inside.centre()));
        Map<String, BigFraction> length = Map.of(HALF_RADIUS, arc.lengthPerStep(), ONE, new BigFraction(arc.length()));
        Map<String, BigFraction> clearance = Map.of(ONE, new BigFraction(slack));
        return join("or", turns(offset).mapToObj(turns -> {
            Map<String, BigFraction> turned = minus(offset, Map.of(HALF_RING, new BigFraction(2 * turns)));
            return script.term(
                    "and", notNegative(minus(turned, clearance)), notNegative(minus(minus(length, turned), clearance)));
        }));
    }

    private static Map<String, BigFraction> leftEnd(LinearArc arc, String point) {
        return Map.of(
                half(point),
                new BigFraction(arc.perHalf()),
                bit(point),
                new BigFraction(arc.perBit()),
                HALF_RADIUS,
                arc.perStep(),
                HALF_RING,
                new BigFraction(arc.halfRings()),
                ONE,
                new BigFraction(arc.start()));
    }

    /** The whole rings that an offset can hold. A few units less than a whole number of rings is one ring less. */
    private static IntStream turns(Map<String, BigFraction> offset) {
        double least = 0;
        double most = 0;
        for (Map.Entry<String, BigFraction> part : offset.entrySet()) {
            String name = part.getKey();
            double rings = part.getValue().doubleValue()
                    * (name.equals(HALF_RADIUS) ? 0.25 : name.equals(HALF_RING) || name.endsWith(half("")) ? 0.5 : 0);
            least += name.equals(HALF_RING) ? rings : Math.min(0, rings);
            most += name.equals(HALF_RING) ? rings : Math.max(0, rings);
        }
        return IntStream.rangeClosed((int) Math.ceil(least) - 1, (int) Math.floor(most));
    }

    private static Map<String, BigFraction> minus(Map<String, BigFraction> sum, Map<String, BigFraction> other) {
        Map<String, BigFraction> difference = new TreeMap<>(sum);
        other.forEach((name, factor) -> difference.merge(name, factor.negate(), BigFraction::add));
        return difference;
    }

    private Term notNegative(Map<String, BigFraction> sum) {
        BigInteger scale =
                sum.values().stream().map(BigFraction::getDenominator).reduce(BigInteger.ONE, BigInteger::multiply);
        return script.term("<=", number(0), join("+", sum.entrySet().stream().map(part -> {
            Term factor = number(part.getValue().multiply(scale).getNumerator());
            return part.getKey().equals(ONE) ? factor : script.term("*", factor, script.term(part.getKey()));
        })));
    }

    private Term join(String operator, Stream<Term> operands) {
        Term[] all = operands.toArray(Term[]::new);
        return all.length == 1 ? all[0] : script.term(operator, all);
    }

    private Term number(long value) {
        return number(BigInteger.valueOf(value));
    }

    private Term number(BigInteger value) {
        return value.signum() < 0 ? script.term("-", script.numeral(value.negate())) : script.numeral(value);
    }
}
