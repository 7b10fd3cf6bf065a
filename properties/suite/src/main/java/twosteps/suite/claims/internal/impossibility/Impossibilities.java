package twosteps.suite.claims.internal.impossibility;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.RandomDistribution;
import twosteps.model.churn.IllegalMoveException;
import twosteps.model.churn.Rule;
import twosteps.model.parameters.Preset;
import twosteps.suite.attacks.Attack;
import twosteps.suite.attacks.Target;
import twosteps.suite.attacks.Targets;
import twosteps.suite.checks.internal.Codec;
import twosteps.suite.checks.internal.Searched;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

/** The impossibility results, checked by running their attacks. */
public final class Impossibilities {
    public static final List<Definition> ALL = List.of(
            claim(
                    "full-turnover",
                    "Lemma 7",
                    "All nodes can be replaced",
                    "",
                    "Within the churn rules, an adversary can replace all initial nodes in T/α rounds.",
                    Attack.FULL_TURNOVER),
            claim(
                            "no-zero-late",
                            "Lemma 8",
                            "The adversary must be late",
                            "The proof does not charge the removal of the victim's contacts to the budget. So n must be large enough for both.",
                            "An adversary that sees the edges of the previous round can isolate a node of any overlay in O(log n) rounds.",
                            Attack.NO_ZERO_LATE)
                    .given("full-turnover"),
            claim(
                            "no-instant-join",
                            "Lemma 9",
                            "A host must be two rounds old",
                            "The induction first states its claim without the earlier nodes of the chain, and then uses it with them. They have left, so no harm is done.",
                            "If a node may host another in the round after it joins, a blind adversary can isolate a node of any overlay in O(log n) rounds.",
                            Attack.NO_INSTANT_JOIN)
                    .given("full-turnover"));

    private Impossibilities() {}

    private static Definition claim(String id, String paper, String title, String remark, String text, Attack attack) {
        return Definition.holding(
                id,
                paper,
                title,
                "impossibility.md",
                remark,
                new Statement(text, List.of(), check(attack, Targets::all)));
    }

    static Searched<Long> check(Attack attack, LongFunction<List<Target<?, ?>>> targets) {
        return new Searched<>(
                "The attack runs against the paper's protocol, a fixed LDS and gossip. It must succeed within its budget, and "
                        + (attack == Attack.FULL_TURNOVER ? "be legal" : "be refused") + " under the paper's rules.",
                Preset.TINY.parameters(),
                parameters -> Arbitraries.longs()
                        .withDistribution(RandomDistribution.uniform())
                        .withoutEdgeCases(),
                (seed, parameters, variant) -> judge(attack, targets.apply(seed), seed),
                new SeedCodec(),
                2,
                targets.apply(0).stream().map(Impossibilities::attackOn).toList());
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
                            () -> Failure.of(
                                    "withstood",
                                    target.name() + " withstands the attack for "
                                            + Words.count(aftermath.rounds(), "round")))
                    .failingIf(
                            !isTurnover && !isRefused(attack, target, seed),
                            () -> Failure.of("not-refused", "the paper's rules allow the attack"));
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
