package twosteps.suite.checks.internal;

import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.adversaries.Strategy;
import twosteps.suite.generators.internal.Generated;

/** Where a sampled check runs unless the user says otherwise. Checks on the same ground share their runs. */
public record Ground(Kind kind, Parameters parameters, Strategy adversary) {
    /** The whole protocol at constants at which it holds. Checks here open their claim to users' adversaries. */
    public static final Ground LAB = new Ground(Kind.OPEN, Preset.LAB.parameters(), Adversaries.RANDOM);

    public enum Kind {
        OPEN,
        /** The whole protocol, on an engine. */
        REAL,
        /** The same against one adversary that the statement is about, so that no other can take its place. */
        ATTACK,
        /** Overlays that are given for free. */
        IDEAL,
        /** Ideal overlays, on which the watch runs an algorithm copy by copy. A printed variant shows here. */
        ALONE
    }

    /** The tiny preset with some overrides, against generated adversaries. */
    public static Ground small(Kind kind, String overrides) {
        return new Ground(kind, Preset.TINY.parameters().with(overrides), Generated.STRATEGY);
    }

    public Ground against(Strategy other) {
        return new Ground(kind, parameters, other);
    }

    boolean ideal() {
        return kind == Kind.IDEAL || kind == Kind.ALONE;
    }
}
