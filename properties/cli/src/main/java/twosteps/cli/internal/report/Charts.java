package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.lemmas.internal.bounds.CongestionBounds;
import twosteps.model.parameters.Parameters;
import twosteps.suite.Claim;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.traces.Rounds;
import twosteps.suite.verdicts.Margin;

/** The charts that are not about failure rates. */
public final class Charts {
    private static final int MOST_POINTS = 1000;

    private Charts() {}

    /** Calculated copies per node and round, beside any that were measured. */
    public static void congestion(Outcome outcome, List<Parameters> sizes, List<List<Double>> measured) {
        Function<ToDoubleFunction<Parameters>, List<List<Double>>> curve = figure -> sizes.stream()
                .map(each -> List.of((double) each.nodes(), figure.applyAsDouble(each)))
                .toList();
        Chart chart = new Chart(outcome, "Congestion against n", "n", "copies per node and round")
                .logarithmic(true, true)
                .with("limit of Lemma 33", Chart.Style.LIMIT, 1, curve.apply(CongestionBounds::limit))
                .with("calculated mean, at most", Chart.Style.LINE, 0, curve.apply(CongestionBounds::meanOfProtocol));
        if (!measured.isEmpty()) {
            chart.with("measured mean", Chart.Style.POINTS, 2, measured);
        }
    }

    public static void margin(Outcome outcome, Claim claim, Strategy adversary, Margin margin) {
        BiFunction<Margin, ToDoubleFunction<Margin.InRound>, List<List<Double>>> curve =
                (of, figure) -> of.byRound().stream()
                        .map(each -> List.of((double) each.round(), figure.applyAsDouble(each)))
                        .toList();
        Chart chart = new Chart(
                        outcome, "Closest calls of " + claim + " against " + adversary, "round", margin.quantity())
                .with("limit", Chart.Style.LIMIT, 1, curve.apply(margin, round -> margin.limit()))
                .with("worst run", Chart.Style.LINE, 3, curve.apply(margin, Margin.InRound::worst))
                .with("mean", Chart.Style.LINE, 0, curve.apply(margin, Margin.InRound::mean));
        margin.underRandom()
                .filter(random -> !adversary.equals(Adversaries.RANDOM))
                .ifPresent(random -> chart.with(
                        "mean under random", Chart.Style.LINE, 2, curve.apply(random, Margin.InRound::mean)));
    }

    public static void population(Outcome outcome, JsonNode samples) {
        new Chart(outcome, "Population", "hours", "nodes online")
                .with(
                        "online",
                        Chart.Style.LINE,
                        0,
                        samples.valueStream()
                                .map(sample -> List.of(
                                        sample.path("seconds").asDouble() / 3600,
                                        sample.path("online").asDouble()))
                                .toList());
    }

    public static void againstTheRules(Outcome outcome, Rounds rounds) {
        double n = rounds.nodes();
        new Chart(outcome, "Population against the rules", "round", "nodes online")
                .with("online", Chart.Style.LINE, 0, extremes(rounds, rounds::size))
                .with("n", Chart.Style.LIMIT, 2, level(rounds, n))
                .with("17n/16", Chart.Style.LIMIT, 1, level(rounds, n * 17 / 16));
        new Chart(outcome, "Churn against the rules", "round", "nodes that have lasted a window")
                .with("lasted " + rounds.window() + " rounds", Chart.Style.LINE, 0, extremes(rounds, rounds::veterans))
                .with("15n/16", Chart.Style.LIMIT, 1, level(rounds, n * 15 / 16));
    }

    private static List<List<Double>> level(Rounds rounds, double value) {
        return List.of(List.of(0.0, value), List.of(rounds.count() - 1.0, value));
    }

    /** A long trace keeps the lowest and the highest round of each stretch, since those decide the rules. */
    private static List<List<Double>> extremes(Rounds rounds, IntUnaryOperator figure) {
        int width = (rounds.count() + MOST_POINTS - 1) / MOST_POINTS;
        Comparator<Integer> byFigure = Comparator.comparingInt(figure::applyAsInt);
        return IntStream.iterate(0, from -> from < rounds.count(), from -> from + width)
                .boxed()
                .map(from -> IntStream.range(from, Math.min(rounds.count(), from + width))
                        .boxed()
                        .toList())
                .flatMap(stretch -> Stream.of(Collections.min(stretch, byFigure), Collections.max(stretch, byFigure))
                        .distinct()
                        .sorted())
                .map(round -> List.of((double) round, (double) figure.applyAsInt(round)))
                .toList();
    }
}
