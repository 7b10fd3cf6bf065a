package twosteps.cli.internal.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.internal.Words;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;

/** The points of a sweep: every combination of the values of one or two parameters. */
record Grid(List<Parameter> varied, List<Map<Parameter, BigFraction>> points) {
    private static final int MOST_POINTS = 1000;

    /** Reads axes such as {@code c=0.5,1,2} and {@code late=0:3}. */
    static Grid of(List<String> axes) {
        List<Parameter> varied = new ArrayList<>();
        List<Map<Parameter, BigFraction>> points = List.of(Map.of());
        for (String axis : axes) {
            String[] sides = axis.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException("'" + axis + "' is not PARAM=V1,V2,..., as in --vary c=0.5,1,2");
            }
            varied.add(Parameter.named(sides[0]));
            List<Map<Parameter, BigFraction>> values = Arrays.stream(sides[1].split(",", -1))
                    .flatMap(Grid::expanded)
                    .map(value -> Parameters.parse(sides[0] + "=" + value))
                    .distinct()
                    .toList();
            if (varied.size() > 2
                    || Set.copyOf(varied).size() < varied.size()
                    || (long) points.size() * values.size() > MOST_POINTS) {
                throw new BadInputException("a sweep varies one parameter or two different ones, over at most "
                        + Words.count(MOST_POINTS, "point"));
            }
            points = points.stream()
                    .flatMap(point -> values.stream().map(value -> merged(point, value)))
                    .toList();
        }
        return new Grid(varied, points);
    }

    /** The values of FIRST:LAST or FIRST:LAST:STEP, and any other text as it is. */
    private static Stream<String> expanded(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length == 1) {
            return Stream.of(text);
        }
        List<BigFraction> numbers =
                Stream.of(parts).flatMap(part -> Fractions.parse(part).stream()).toList();
        BigFraction step = numbers.size() == 3 ? numbers.get(2) : BigFraction.ONE;
        if (numbers.size() != parts.length || parts.length > 3 || step.compareTo(BigFraction.ZERO) <= 0) {
            throw new BadInputException("'" + text + "' is no range such as 0:3, or 0.5:2:0.25 with a step above 0");
        }
        // FIRST:STEP:LAST, as other programs have it, ends here too.
        BigFraction steps = numbers.get(1).subtract(numbers.get(0)).divide(step);
        if (!Fractions.isWhole(steps)
                || steps.compareTo(BigFraction.ZERO) < 0
                || (parts.length == 3 && steps.equals(BigFraction.ZERO))) {
            throw new BadInputException("in '" + text + "', steps of " + Fractions.format(step) + " do not lead from "
                    + parts[0] + " to " + parts[1] + "; write FIRST:LAST:STEP, as in 0.5:2:0.25");
        }
        return Stream.iterate(numbers.get(0), value -> value.compareTo(numbers.get(1)) <= 0, step::add)
                .limit(MOST_POINTS + 1)
                .map(Fractions::format);
    }

    /** The axes in one spelling, such as {@code c=0.5,1 r=2,3}. */
    String describe() {
        return varied.stream()
                .map(axis -> points.stream()
                        .map(point -> Fractions.format(Objects.requireNonNull(point.get(axis))))
                        .distinct()
                        .collect(Collectors.joining(",", axis.key() + "=", "")))
                .collect(Collectors.joining(" "));
    }

    private static Map<Parameter, BigFraction> merged(
            Map<Parameter, BigFraction> one, Map<Parameter, BigFraction> other) {
        Map<Parameter, BigFraction> both = new HashMap<>(one);
        both.putAll(other);
        return both;
    }
}
