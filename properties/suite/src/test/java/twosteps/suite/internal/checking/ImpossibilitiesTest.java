package twosteps.suite.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import twosteps.model.BadInputException;
import twosteps.model.chance.Coins;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Inbox;
import twosteps.model.protocol.Outbox;
import twosteps.model.protocol.Protocol;
import twosteps.model.protocol.Step;
import twosteps.suite.attacks.Attack;
import twosteps.suite.attacks.Target;
import twosteps.suite.attacks.Targets;
import twosteps.suite.verdicts.Verdict;

class ImpossibilitiesTest {
    private static Target<?, ?> gossip(String overrides) {
        return Targets.gossip(
                Preset.TINY.parameters().with("alpha=1/4,bootstrap=2").with(overrides));
    }

    private static Verdict verdict(Attack attack, Target<?, ?> target) {
        return Checks.run(Section2Checks.check(attack, seed -> List.of(target))).verdict();
    }

    @ParameterizedTest
    @EnumSource(Attack.class)
    void noAttackSucceedsWithoutABudget(Attack attack) {
        assertThat(verdict(attack, gossip("n=16,kappa=5/4,alpha=0"))).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void theVictimEscapesWhenItsContactsDoNotFitIntoTheBudget() {
        Target<?, ?> small = gossip("n=32,alpha=1/16");

        assertThat(Attack.FULL_TURNOVER.against(small, 1).succeeded()).isTrue();
        assertThat(Attack.NO_ZERO_LATE.against(small, 1).succeeded()).isFalse();
    }

    @Test
    void rulesThatLetTheAttackPassAreCaught() {
        assertThat(verdict(Attack.NO_ZERO_LATE, gossip("late=0"))).isEqualTo(Verdict.REFUTED);
    }

    @Test
    void withEnoughNodesTheAttacksFitThePapersOwnChurnRate() {
        Target<?, ?> large = gossip("n=256,alpha=1/16");

        Attack.Aftermath aftermath = Attack.NO_ZERO_LATE.against(large, 1);

        assertThat(aftermath.succeeded()).isTrue();
        assertThatCode(() -> aftermath.moves().requireLegal(large.parameters())).doesNotThrowAnyException();
    }

    @Test
    void aProtocolThatGuessesIdsIsRefused() {
        Protocol<Integer, String> guessing = new Protocol<>() {
            @Override
            public Integer newcomer(int id) {
                return id;
            }

            @Override
            public Step<Integer, String> step(Integer id, Inbox<String> inbox, Coins coins) {
                Outbox.Builder<String> out = Outbox.builder();
                out.send("hello", 0);
                return new Step<>(id, out.build());
            }
        };

        assertThatThrownBy(() -> Attack.NO_INSTANT_JOIN.against(
                        new Target<>("guessing", Preset.TINY.parameters(), guessing, id -> id), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("whose id it cannot know");
    }
}
