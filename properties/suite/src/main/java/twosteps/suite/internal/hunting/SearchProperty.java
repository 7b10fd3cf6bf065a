package twosteps.suite.internal.hunting;

import java.util.Objects;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** The one property that jqwik sees. The attempt on the current thread gives it its meaning. */
final class SearchProperty {
    static final ThreadLocal<Attempt<?>> ATTEMPT = new ThreadLocal<>();

    private final Attempt<?> attempt = Objects.requireNonNull(ATTEMPT.get());

    // Bounded shrinking stops by the clock, so it is unbounded here and the attempt counts its steps.
    @Property(
            shrinking = ShrinkingMode.FULL,
            generation = GenerationMode.RANDOMIZED,
            afterFailure = AfterFailureMode.RANDOM_SEED)
    @AddLifecycleHook(Steering.class)
    boolean holds(@ForAll("cases") Attempt.Case generated) {
        return attempt.holds(generated);
    }

    @Provide
    Arbitrary<Attempt.Case> cases() {
        return attempt.cases();
    }

    static final class Steering implements AroundPropertyHook {
        @Override
        public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
                throws Throwable {
            Attempt<?> attempt = ((SearchProperty) context.testInstance()).attempt;
            context.attributes().setSeed(Long.toString(attempt.search().seed()));
            context.attributes().setTries(attempt.search().tries());
            PropertyExecutionResult result = property.execute();
            attempt.finish(
                    result.falsifiedParameters().map(parameters -> (Attempt.Case) parameters.get(0)),
                    result.throwable());
            return result;
        }
    }
}
