package twosteps.suite.internal.checking.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.model.chance.internal.laws.NegativeCorrelation;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.probability.Association;
import twosteps.model.lemmas.internal.probability.Dependence;
import twosteps.model.lemmas.internal.probability.SmallLaw;
import twosteps.suite.internal.checking.Checks;
import twosteps.suite.internal.checking.Finding;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Verdict;

class AssociationClaimsTest {
    @Test
    void aBitItsComplementAndMinusOneRefuteTheCorollaryButMissItsRepair() {
        String law =
                "{'kind':'table','outcomes':[{'chance':'1/2','values':[0,1,-1]},{'chance':'1/2','values':[1,0,-1]}]}";

        assertThat(Cases.replay("na-correlation", Reading.PRINTED, law).orElseThrow())
                .hasToString("E[X0·X1·X2] = 0 > -1/4 for a table of 2 outcomes");
        assertThat(Cases.replay("na-correlation", Reading.REPAIRED, law)).isEmpty();
    }

    @Test
    void theCorollaryFailsForProperSubsetsToo() {
        String law = "{'kind':'draws','urn':[0,0,0,-1],'draws':4}";

        assertThat(Cases.replay("na-correlation", Reading.PRINTED, law).orElseThrow())
                .hasToString("E[X0·X1·X2] = 0 > -1/64 for a permutation of [0, 0, 0, -1]");
    }

    @Test
    void aFamilyOfTheProofsThatIsNotAssociatedIsCaught() {
        // Running totals of the draws or loads rise together.
        Finding finding = Checks.run(LawSearches.ofLaws(
                Association.impliesCorrelation(
                        law -> true,
                        recipe -> recipe.joint().map(values -> List.of(values.get(0), values.get(0) + values.get(1)))),
                0));

        assertThat(finding.failingCase().orElseThrow().failure().kind()).isEqualTo("not-associated");
    }

    @Test
    void joinersThatShareAHostCorrelatePositivelyAndSoMissTheHypothesis() {
        JointLaw joiners = Laws.joinersOfOneHost(2, 4, 2, 1);
        GeneratedCases<SmallLaw> search =
                LawSearches.ofLaws(Association.impliesCorrelation(law -> true, SmallLaw::joint), 0);

        assertThat(NegativeCorrelation.violation(joiners).orElseThrow())
                .hasToString("E[X0·X1] = 1/8 > 1/16 = E[X0]·E[X1]");
        assertThat(Dependence.isAssociated(joiners)).isFalse();
        assertThat(Cases.judge(search, new SmallLaw.Table(joiners))).isEqualTo(Trial.PASSED);
    }

    @Test
    void independentVariablesDoNotCountAsASituation() {
        SmallLaw coins = new SmallLaw.Table(Laws.joinersOfOneHost(1, 4, 2, 1).times(Laws.joinersOfOneHost(1, 4, 2, 1)));
        SmallLaw swap = new SmallLaw.Draws(List.of(0, 1), 2);
        GeneratedCases<Association.Pair> search = LawSearches.ofPairs(Association.isKeptByUnion(JointLaw::times));

        assertThat(Cases.judge(search, new Association.Pair(coins, swap)).situations())
                .isEmpty();
        assertThat(Cases.judge(search, new Association.Pair(swap, swap)).situations())
                .containsExactly("dependent law");
    }

    @Test
    void aUnionOfSetsThatAreNotIndependentIsCaught() {
        // Every variable of the second set is raised by the first variable of the first.
        Finding finding = Checks.run(LawSearches.ofPairs(Association.isKeptByUnion((first, second) ->
                first.flatMap(x -> JointLaw.certain(x)
                        .times(second.map(
                                y -> y.stream().map(value -> value + x.get(0)).toList()))))));

        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void functionsOfMixedDirectionAreCaught() {
        Finding finding = Checks.run(LawSearches.ofMappings(Association.isKeptByImage(
                (law, blocks) -> law.mapBlocks(blocks).map(values -> List.of(-values.get(0), values.get(1))))));

        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void functionsThatShareVariablesAreCaught() {
        Finding finding = Checks.run(LawSearches.ofMappings(Association.isKeptByImage((law, blocks) ->
                law.mapBlocks(blocks).map(values -> List.of(values.get(0), values.get(0) + values.get(1))))));

        assertThat(finding.verdict()).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void theZeroOneLemmaIsFalseForBitsThatAddUpToTwo() {
        assertThat(Checks.run(LawSearches.ofBits(Association.ofBitsWithSum(2), 2))
                        .verdict())
                .isEqualTo(Verdict.REFUTED);
    }

    @Test
    void bitsWithAnotherSumAreNoWitnessAgainstTheZeroOneLemma() {
        String twins = "[{'chance':'1/2','values':[0,0]},{'chance':'1/2','values':[1,1]}]";

        assertThat(Cases.replay("zero-one", Reading.PRINTED, twins)).isEmpty();
    }
}
