package twosteps.suite.internal.hunting;

import java.util.List;
import java.util.Optional;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.suite.adversaries.Program;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.adversaries.Tactic;
import twosteps.suite.generators.Generators;

/** The adversary of checks that should not depend on one habit: each run meets one of many generated programs. */
public final class Generated {
    public static final Strategy STRATEGY = Strategy.of("generated", Chooser::new);

    private Generated() {}

    /** The same tactics, moved forward so that each acts within so many rounds after the bootstrap. */
    public static Program startingWithin(int rounds, Program program) {
        return new Program(program.tactics().stream()
                .map(tactic -> new Tactic(
                        tactic.delay() % Math.max(1, rounds),
                        tactic.period(),
                        tactic.eighths(),
                        tactic.first(),
                        tactic.senders(),
                        tactic.hosts(),
                        tactic.fills()))
                .toList());
    }

    /** Drawn once and with a fixed seed, so that a run's own seed is all that it takes to repeat it. */
    private static final class Pool {
        private static final List<Program> PROGRAMS = Search.draw(Generators::programs, 256, 0);
    }

    private static final class Chooser implements Adversary {
        private Optional<Program> program = Optional.empty();

        @Override
        public List<Move> moves(Observation now) {
            if (program.isEmpty()) {
                Program drawn = Pool.PROGRAMS.get(now.coins().named("program").below(Pool.PROGRAMS.size()));
                program = Optional.of(startingWithin(
                        now.parameters().rounds() - now.parameters().bootstrap(), drawn));
            }
            return program.orElseThrow().moves(now);
        }
    }
}
