package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.lemmas.Hypothesis;
import twosteps.model.lemmas.internal.Hypotheses;
import twosteps.model.lemmas.internal.Statement;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

/** Wherever a claim's hypotheses hold, its calculations must prove it. */
class BoundsHoldOnTheirRangeTest {
    private static final List<TestedLemma> CALCULATED = Catalogue.ALL.stream()
            .filter(claim -> !calculations(claim).isEmpty())
            .toList();

    @Property(tries = 150)
    void everyCalculationProvesItsClaimInsideTheHypotheses(@ForAll("wishes") Parameters wished) {
        for (TestedLemma claim : CALCULATED) {
            Statement best = claim.statement(Reading.REPAIRED);
            Statistics.label(claim.id())
                    .collect(raisedInto(best.hypotheses(), wished).isPresent());
            Statistics.label(claim.id()).coverage(inside -> inside.check(true).count(count -> count >= 10));
            assertThat(misses(claim, best.hypotheses(), wished)).as(claim.id()).isEmpty();
        }
    }

    @Example
    void theyDoSoWhereAnUpperLimitIsJustMet() {
        for (String corner : List.of(
                "n=21500",
                "n=1e6,c=17857",
                "n=1e6,tau=5e7",
                "n=1e6,phi=296",
                "n=1e6,phi=1,delta=250000",
                "n=1e6,phi=4",
                "n=1e9,k=3,phi=2500")) {
            assertThat(CALCULATED.stream()
                            .flatMap(
                                    claim -> misses(
                                            claim,
                                            claim.lemma().best().hypotheses(),
                                            Preset.LAB.parameters().with(corner))
                                            .stream()))
                    .isEmpty();
        }
    }

    @Example
    void aMissingHypothesisIsNoticed() {
        TestedLemma lemma27 = Catalogue.byId("distinct-tokens");
        List<Hypothesis> fewer = lemma27.lemma().best().hypotheses().stream()
                .filter(each -> !each.equals(Hypotheses.FEW_TOKENS))
                .toList();

        assertThat(misses(lemma27, fewer, Preset.LAB.parameters().with("tau=2e8")))
                .isNotEmpty();
    }

    private static List<Check> calculations(TestedLemma claim) {
        return claim.best().stream()
                .filter(check -> check instanceof CalculatedBound || check instanceof CalculatedQuantity)
                .toList();
    }

    private static List<String> misses(TestedLemma claim, List<Hypothesis> hypotheses, Parameters wished) {
        return raisedInto(hypotheses, wished).stream()
                .flatMap(inside -> calculations(claim).stream()
                        .map(check -> Checks.run(check, Settings.defaults().with(inside))))
                .filter(finding -> finding.verdict() != Verdict.PROVED)
                .map(finding -> claim.id() + " at " + finding.parameters() + ": " + finding.evidence())
                .toList();
    }

    /** A value that is too small is raised to its limit, so many cases lie in corners of the hypotheses. */
    private static Optional<Parameters> raisedInto(List<Hypothesis> hypotheses, Parameters wished) {
        Parameters raised = wished;
        try {
            // A larger n raises λ, and with it the other limits.
            for (int pass = 0; pass < 2; pass++) {
                for (Hypotheses.Least least : hypotheses.stream()
                        .flatMap(each -> each.least().stream())
                        .toList()) {
                    BigFraction limit = least.value().apply(raised);
                    raised = raised.get(least.parameter()).compareTo(limit) < 0
                            ? raised.with(least.parameter(), Fractions.ceil(limit))
                            : raised;
                }
            }
        } catch (BadInputException beyondItsRange) {
            return Optional.empty();
        }
        return Optional.of(raised)
                .filter(parameters -> hypotheses.stream().allMatch(each -> each.holdsFor(parameters)));
    }

    @Provide
    Arbitrary<Parameters> wishes() {
        return Combinators.combine(
                        upTo("n", 2, 1e9),
                        Arbitraries.of("k=1", "k=0.1", "k=1.5", "k=2", "k=3"),
                        upTo("c", 1, 1e7),
                        upTo("r", 1, 1e6),
                        upTo("delta", 1, 1e7),
                        upTo("tau", 1, 2e9),
                        upTo("phi", 1, 1e5),
                        Arbitraries.of(
                                "alpha=1/16",
                                "alpha=1/16,kappa=1",
                                "alpha=0",
                                "alpha=0,kappa=1",
                                "alpha=1/1000,kappa=1.001"))
                .as((n, k, c, r, delta, tau, phi, churn) ->
                        Preset.LAB.parameters().with(String.join(",", "late=1", n, k, c, r, delta, tau, phi, churn)));
    }

    /** Often the least value, and otherwise of any order of magnitude. */
    private static Arbitrary<String> upTo(String name, long least, double most) {
        Arbitrary<Integer> percent =
                Arbitraries.integers().between(0, 100).withDistribution(RandomDistribution.uniform());
        return Arbitraries.frequencyOf(
                        Tuple.of(3, Arbitraries.just(0)), Tuple.of(5, percent), Tuple.of(1, Arbitraries.just(100)))
                .map(share -> name + "=" + Math.round(least * Math.pow(most / least, share / 100.0)));
    }
}
