package twosteps.suite.internal.checking;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.RandomDistribution;
import twosteps.model.churn.IllegalMoveException;
import twosteps.model.churn.Rule;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.parameters.Preset;
import twosteps.suite.attacks.Attack;
import twosteps.suite.attacks.Target;
import twosteps.suite.attacks.Targets;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.checking.cases.Codec;
import twosteps.suite.witnesses.Witness;

/** How Lemmas 7 to 9 are tested: by running their attacks. */
final class Section2Checks {
    static final List<TestPlan> ALL = List.of(
            byAttack("full-turnover", Attack.FULL_TURNOVER),
            byAttack("no-zero-late", Attack.NO_ZERO_LATE),
            byAttack("no-instant-join", Attack.NO_INSTANT_JOIN));

    private Section2Checks() {}

    private static TestPlan byAttack(String id, Attack attack) {
        return TestPlan.of(id, "impossibility.md").check(it -> check(attack, Targets::all));
    }

    static GeneratedCases<Long> check(Attack attack, LongFunction<List<Target<?, ?>>> targets) {
        return new GeneratedCases<>(
                "The attack runs against the paper's protocol, a fixed LDS and gossip. It must succeed within its budget, and "
                        + (attack == Attack.FULL_TURNOVER ? "be legal" : "be refused") + " under the paper's rules.",
                Preset.TINY.parameters(),
                parameters -> Arbitraries.longs()
                        .withDistribution(RandomDistribution.uniform())
                        .withoutEdgeCases(),
                (seed, parameters, variant) -> judge(attack, targets.apply(seed), seed),
                new SeedCodec(),
                2,
                targets.apply(0).stream().map(Section2Checks::attackOn).toList(),
                false);
    }

    private static Trial judge(Attack attack, List<Target<?, ?>> targets, long seed) {
        Trial trial = Trial.PASSED;
        for (Target<?, ?> target : targets) {
            Attack.Aftermath aftermath = attack.against(target, seed);
            boolean isTurnover = attack == Attack.FULL_TURNOVER;
            trial = trial.noting(attackOn(target), true)
                    .failingIf(
                            !aftermath.succeeded()
                                    || (isTurnover && aftermath.rounds() > Attack.turnoverRounds(target.parameters())),
                            () -> Violation.of(
                                    "withstood",
                                    target.name() + " withstands the attack for "
                                            + Words.count(aftermath.rounds(), "round")))
                    .failingIf(
                            !isTurnover && !isRefused(attack, target, seed),
                            () -> Violation.of("not-refused", "the paper's rules allow the attack"));
        }
        return trial;
    }

    private static String attackOn(Target<?, ?> target) {
        return "attack on " + target.name();
    }

    private static boolean isRefused(Attack attack, Target<?, ?> target, long seed) {
        try {
            attack.underThePapersRules(target, seed);
            return false;
        } catch (IllegalMoveException refused) {
            return refused.rule() == (attack == Attack.NO_ZERO_LATE ? Rule.LATENESS : Rule.HOST_AGE);
        }
    }

    private static final class SeedCodec implements Codec<Long> {
        @Override
        public JsonNode write(Long seed) {
            return Json.object().put("seed", seed.toString());
        }

        @Override
        public Long read(Field instance, Witness witness) {
            return instance.get("seed").asLong();
        }
    }
}
