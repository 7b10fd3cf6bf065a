package twosteps.suite.internal.checking;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.internal.hunting.Generated;
import twosteps.suite.settings.Settings;

/** Where a sampled check runs unless the user says otherwise. Checks on the same testbed share their runs.
 *
 * @param adapted what becomes of the parameters in a design where the event would be too rare or its bound too weak to compare
 */
public record Testbed(Kind kind, Parameters parameters, Strategy adversary, UnaryOperator<Parameters> adapted) {
    Testbed(Kind kind, Parameters parameters, Strategy adversary) {
        this(kind, parameters, adversary, UnaryOperator.identity());
    }
    /** The whole protocol at constants at which it holds. Checks here open their claim to users' adversaries. */
    public static final Testbed LAB = new Testbed(Kind.OPEN, Preset.LAB.parameters(), Adversaries.RANDOM);

    /** The same, with another generated adversary in each run. */
    static final Testbed LAB_GENERATED = lab(Kind.REAL, "", Generated.STRATEGY);

    public enum Kind {
        OPEN,
        /** The whole protocol, on an engine. */
        REAL,
        /** The same against one adversary that the statement is about, so that no other can take its place. */
        ATTACK,
        /** Overlays that are given for free. */
        IDEAL,
        /** Ideal overlays, on which the event runs an algorithm copy by copy. A printed variant shows here. */
        ALONE
    }

    /** This and the next two are the tiny preset with some overrides, against generated adversaries. */
    static Testbed real(String overrides) {
        return small(Kind.REAL, overrides);
    }

    static Testbed ideal(String overrides) {
        return small(Kind.IDEAL, overrides);
    }

    static Testbed alone(String overrides) {
        return small(Kind.ALONE, overrides);
    }

    private static Testbed small(Kind kind, String overrides) {
        return new Testbed(kind, Preset.TINY.parameters().with(overrides), Generated.STRATEGY);
    }

    static Testbed lab(Kind kind, String overrides, Strategy adversary) {
        return new Testbed(kind, Preset.LAB.parameters().with(overrides), adversary);
    }

    public Testbed against(Strategy other) {
        return new Testbed(kind, parameters, other, adapted);
    }

    Testbed unless(Predicate<Parameters> design, String overrides) {
        return new Testbed(kind, parameters, adversary, given -> design.test(given) ? given.with(overrides) : given);
    }

    Parameters parameters(Settings settings) {
        return adapted.apply(parameters.with(settings.scheme()).with(settings.overlay()));
    }

    boolean isIdeal() {
        return kind == Kind.IDEAL || kind == Kind.ALONE;
    }
}
