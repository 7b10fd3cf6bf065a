package twosteps.suite.settings.internal;

import twosteps.model.engine.Engine;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Profile;

/** Fills in what the settings leave open. */
public final class Defaults {
    private static final double QUICK_TOLERANCE = 0.05;

    private Defaults() {}

    /** The parameters to use where a claim brings its own. */
    public static Parameters parameters(Settings settings, Parameters own) {
        return settings.base()
                .orElse(own)
                .with(settings.overrides())
                .with(settings.scheme())
                .with(settings.overlay());
    }

    /** The protocol and the overlay of the settings, at constants that do not matter. */
    public static Parameters design(Settings settings) {
        return Preset.LAB.parameters().with(settings.scheme()).with(settings.overlay());
    }

    /** The parameters at which a chosen adversary is met: the lab preset, or the tiny one on the reference engine. */
    public static Parameters parametersOfRuns(Settings settings) {
        return parameters(settings, (settings.engine() == Engine.REFERENCE ? Preset.TINY : Preset.LAB).parameters());
    }

    public static double tolerance(Settings settings, Parameters parameters) {
        double claimed =
                StrictMath.pow(parameters.nodes(), -parameters.get(Parameter.K).doubleValue());
        return settings.tolerance()
                .orElse(settings.profile() == Profile.QUICK ? QUICK_TOLERANCE : Math.min(QUICK_TOLERANCE, claimed));
    }

    /** Whether each claim is checked on its own testbed, where a known erratum has to show. */
    public static boolean leaveClaimsAlone(Settings settings) {
        return settings.base().isEmpty()
                && settings.overrides().isEmpty()
                && settings.adversary().isEmpty()
                && settings.variant() == Variant.NONE
                && settings.engine() == Engine.SWARM;
    }
}
