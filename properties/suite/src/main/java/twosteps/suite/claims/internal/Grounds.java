package twosteps.suite.claims.internal;

import twosteps.model.parameters.Preset;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.checks.internal.Sampled;

/** Where checks run. Checks on the same ground share their runs, so a ground from here costs next to nothing. */
public final class Grounds {
    /** The whole protocol at constants at which it holds. */
    public static final Sampled.Ground LAB = Sampled.Ground.real(Preset.LAB.parameters(), Adversaries.RANDOM);

    private Grounds() {}
}
