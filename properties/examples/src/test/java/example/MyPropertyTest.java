package example;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import twosteps.model.engine.Engine;
import twosteps.model.engine.Execution;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Program;
import twosteps.suite.generators.Generators;

/** A property of your own. It holds on every seed, so one failing run would be a true counterexample. */
class MyPropertyTest {
    private static final Parameters LAB = Preset.LAB.parameters();

    @Provide
    Arbitrary<Program> adversaries() {
        return Generators.programs();
    }

    @Property(tries = 20)
    void mostNodesAreMembers(@ForAll("adversaries") Program adversary, @ForAll long seed) {
        Execution run = Execution.start(Engine.SWARM, LAB, seed).against(adversary);

        assertThat(run.roster().nodes().stream().filter(run::isMember).count())
                .isGreaterThanOrEqualTo(LAB.minVeterans());
    }
}
