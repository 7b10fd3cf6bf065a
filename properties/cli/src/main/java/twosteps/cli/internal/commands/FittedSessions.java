package twosteps.cli.internal.commands;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import twosteps.cli.internal.json.JsonFields;
import twosteps.cli.internal.text.Terminal;
import twosteps.model.BadInputException;
import twosteps.model.internal.Fractions;
import twosteps.model.parameters.Parameter;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.SessionLengths;
import twosteps.suite.internal.reading.traces.Durations;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Defaults;

/** The adversaries {@code exponential:mean=M} and {@code weibull:shape=S,mean=M}. */
final class FittedSessions {
    private static final String FORM =
            "write exponential:mean=500 or weibull:shape=0.5,mean=500, with the mean in rounds or, with --round, as a duration such as 2h";

    private FittedSessions() {}

    /** Empty for the name of another adversary. */
    static Optional<SessionLengths> parse(String name, Optional<Duration> round) {
        List<String> parts = List.of(name.toLowerCase(Locale.ROOT).strip().split("\\s*[:,]\\s*", -1));
        boolean isWeibull = parts.get(0).equals("weibull");
        if (!isWeibull && !parts.get(0).equals("exponential")) {
            return Optional.empty();
        }
        Map<String, String> values = new HashMap<>();
        parts.stream()
                .skip(1)
                .map(part -> part.split("\\s*=\\s*", 2))
                .forEach(sides -> values.put(sides[0], sides[sides.length - 1]));
        if (values.size() != parts.size() - 1
                || !values.keySet().equals(isWeibull ? Set.of("shape", "mean") : Set.of("mean"))) {
            throw unreadable(name);
        }
        String mean = values.getOrDefault("mean", "");
        double meanRounds = number(mean)
                .or(() -> round.map(length -> JsonFields.seconds(Durations.parse(mean)) / JsonFields.seconds(length)))
                .orElseThrow(() -> unreadable(name));
        return Optional.of(new SessionLengths(
                number(values.getOrDefault("shape", "1")).orElseThrow(() -> unreadable(name)), meanRounds));
    }

    /** Sessions that are too short for the churn rule still run as they are, with a larger α. */
    static Settings applyTo(Settings given, SessionLengths sessions, Terminal terminal) {
        Settings settings = given.with(sessions.strategy());
        Parameters parameters = Defaults.parametersOfRuns(settings);
        BigFraction needed = new BigFraction((int) Math.ceil(1000 * sessions.alphaNeeded(parameters)), 1000);
        if (needed.compareTo(parameters.get(Parameter.ALPHA)) <= 0) {
            return settings;
        }
        boolean isSet = given.overrides().containsKey(Parameter.ALPHA);
        terminal.note("These sessions need up to alpha=" + needed.doubleValue()
                + (isSet ? ". Departures beyond the alpha that is set are left out." : ", so that is used."));
        return isSet ? settings : settings.set(Map.of(Parameter.ALPHA, needed));
    }

    private static Optional<Double> number(String text) {
        return Fractions.parse(text).map(BigFraction::doubleValue);
    }

    private static BadInputException unreadable(String name) {
        return new BadInputException("cannot read the adversary '" + name + "'; " + FORM);
    }
}
