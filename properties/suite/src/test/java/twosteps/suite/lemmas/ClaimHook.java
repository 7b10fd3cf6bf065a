package twosteps.suite.lemmas;

import java.lang.reflect.Method;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Tag;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import twosteps.suite.Claim;
import twosteps.suite.Claims;
import twosteps.suite.verdicts.Reading;

/** Gives a property its claim, its seed and its number of cases, and tells how to repeat a failure. */
final class ClaimHook implements AroundPropertyHook {
    static Claim claimOf(Method property) {
        return Claims.named(property.getAnnotation(Tag.class).value());
    }

    static Reading readingOf(Method property) {
        return property.isAnnotationPresent(AsPrinted.class)
                ? Reading.PRINTED
                : claimOf(property).bestReading();
    }

    static boolean generatesCases(Method property) {
        return property.getParameterCount() > 0;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        Method method = context.targetMethod();
        PaperSection section = (PaperSection) context.testInstance();
        section.isAbout(claimOf(method), readingOf(method));
        if (generatesCases(method)) {
            context.attributes().setSeed(Long.toString(PaperSection.SETTINGS.seed()));
            context.attributes().setTries(section.search().tries());
            context.attributes().setGeneration(GenerationMode.RANDOMIZED);
            context.attributes().setAfterFailure(AfterFailureMode.RANDOM_SEED);
        }
        PropertyExecutionResult result = property.execute();
        if (generatesCases(method) && method.isAnnotationPresent(AsPrinted.class)) {
            result = expectingACounterexample(result);
        }
        return result.throwable().isEmpty()
                ? result
                : result.mapToFailed(new AssertionError(
                        result.throwable().get().getMessage() + "\nTo run this claim again: mvn test -Dgroups="
                                + claimOf(method).id() + " -Dtwosteps.seed=" + PaperSection.SETTINGS.seed(),
                        result.throwable().get()));
    }

    /** Outside jqwik's own hooks, so that it also sees a situation that never arose. */
    @Override
    public int aroundPropertyProximity() {
        return -99;
    }

    private static PropertyExecutionResult expectingACounterexample(PropertyExecutionResult result) {
        if (result.throwable().isEmpty()) {
            return result.mapToFailed("no generated case refutes the statement as printed");
        }
        boolean isCounterexample =
                result.falsifiedParameters().isPresent() && result.throwable().get() instanceof AssertionError;
        return isCounterexample ? result.mapToSuccessful() : result;
    }
}
