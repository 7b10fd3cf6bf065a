package twosteps.suite.internal.checking.solver;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.design.Link;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.internal.geometry.Formula;
import twosteps.model.lemmas.internal.geometry.Implication;
import twosteps.model.overlay.Geometry;
import twosteps.model.overlay.internal.Links;
import twosteps.model.ring.Point;

/** Says in linear integer arithmetic that an implication fails. A point's low bits are unknowns of their own, so links round as in the model. */
final class Negation {
    private static final String GRAINS = "grains";
    private static final String ONE = "";

    private final Script script;
    private final List<Link> links;
    private final int lowBits;
    private final Map<Formula.Shape, LinearArc> arcs = new LinkedHashMap<>();
    /** The largest value of each unknown. The least is 0. */
    private final Map<String, Long> most = new HashMap<>();

    Negation(Script script, List<Link> links) {
        this.script = script;
        this.links = links;
        lowBits = LinearArc.lowBits(links);
    }

    /**
     * Every part of the failure must be clear of the ends of the arcs by the slack, in units.
     *
     * @param withRest if not, less follows from the step, and so a proof is still one
     */
    void assertFailureOf(Implication step, long slack, boolean withRest) {
        declare(GRAINS, Point.RING / 2 / Links.grain(links));
        for (String point : step.points()) {
            declare(point, (Point.RING >> lowBits) - 1);
            IntStream.range(0, lowBits).forEach(bit -> declare(point + bit, 1));
        }
        script.assertTerm(term(step.given(), slack, true));
        script.assertTerm(script.term("not", term(step.follows(), -slack, withRest)));
    }

    /** This and the next read the solver's counterexample. */
    Geometry geometry() {
        return new Geometry(Links.grain(links) * valueOf(GRAINS), links);
    }

    Point point(String name) {
        return new Point((valueOf(name) << lowBits)
                + IntStream.range(0, lowBits)
                        .mapToLong(bit -> valueOf(name + bit) << bit)
                        .sum());
    }

    private long valueOf(String name) {
        Term value = script.getValue(new Term[] {script.term(name)})
                .values()
                .iterator()
                .next();
        return ((Rational) ((ConstantTerm) value).getValue()).numerator().longValueExact();
    }

    boolean agreesWithTheModel() {
        return arcs.entrySet().stream().allMatch(arc -> arc.getValue().agreesWith(arc.getKey(), links));
    }

    private void declare(String name, long largest) {
        most.put(name, largest);
        script.declareFun(name, new Sort[0], script.sort("Int"));
        script.assertTerm(script.term("<=", number(0), script.term(name)));
        script.assertTerm(script.term("<=", script.term(name), number(largest)));
    }

    private Term term(Formula formula, long slack, boolean withRest) {
        if (formula instanceof Formula.All all) {
            return join("and", all.parts().stream().map(part -> term(part, slack, withRest)));
        }
        if (formula instanceof Formula.Any any) {
            return join(
                    "or",
                    Stream.concat(any.parts().stream(), any.rest().stream().filter(part -> withRest))
                            .map(part -> term(part, slack, withRest)));
        }
        return inside((Formula.Inside) formula, slack);
    }

    /** After some whole turns of the ring, the mark is from 0 to the arc's length right of the arc's start. */
    private Term inside(Formula.Inside inside, long slack) {
        LinearArc arc = arcs.computeIfAbsent(inside.arc(), shape -> LinearArc.measure(shape, links));
        LinearArc mark = arcs.computeIfAbsent(inside.mark(), shape -> LinearArc.measure(shape, links));
        Map<String, BigFraction> offset = minus(leftEnd(mark, inside.point()), leftEnd(arc, inside.centre()));
        Map<String, BigFraction> length = Map.of(GRAINS, arc.lengthPerGrain(), ONE, new BigFraction(arc.length()));
        Map<String, BigFraction> clearance = Map.of(ONE, new BigFraction(slack));
        return join(
                "or", IntStream.rangeClosed(turns(offset, -1), turns(offset, 1)).mapToObj(turns -> {
                    Map<String, BigFraction> turned =
                            minus(offset, Map.of(ONE, new BigFraction(Point.RING).multiply(turns)));
                    return script.term(
                            "and",
                            notNegative(minus(turned, clearance)),
                            notNegative(minus(minus(length, turned), clearance)));
                }));
    }

    private static Map<String, BigFraction> leftEnd(LinearArc arc, String point) {
        Map<String, BigFraction> sum = new HashMap<>(Map.of(
                point, new BigFraction(arc.perWhole()), GRAINS, arc.perGrain(), ONE, new BigFraction(arc.start())));
        IntStream.range(0, arc.perBit().size())
                .forEach(
                        bit -> sum.put(point + bit, new BigFraction(arc.perBit().get(bit))));
        return sum;
    }

    /** The fewest whole rings that an offset can hold, for the sign −1, or the most. */
    private int turns(Map<String, BigFraction> offset, int sign) {
        return (int) Fractions.floor(offset.entrySet().stream()
                .filter(part -> part.getKey().equals(ONE)
                        || part.getValue().getNumerator().signum() == sign)
                .map(part -> part.getValue().multiply(most.getOrDefault(part.getKey(), 1L)))
                .reduce(BigFraction.ZERO, BigFraction::add)
                .divide(Point.RING));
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

    /** Only an "or" can have no operands. */
    private Term join(String operator, Stream<Term> operands) {
        Term[] all = operands.toArray(Term[]::new);
        return all.length == 0 ? script.term("false") : all.length == 1 ? all[0] : script.term(operator, all);
    }

    private Term number(long value) {
        return number(BigInteger.valueOf(value));
    }

    private Term number(BigInteger value) {
        return value.signum() < 0 ? script.term("-", script.numeral(value.negate())) : script.numeral(value);
    }
}
