package twosteps.suite.claims.internal.bounds;

import twosteps.model.parameters.Parameters;

/**
 * The nodes that an overlay lists.
 *
 * @param good those that are sure to stay while it is in use
 * @param bad those that may have left
 */
public record Crowd(long good, long bad) {
    /** The worst that the churn rules allow: all listed nodes were live together less than a window ago. */
    public static Crowd worst(Parameters parameters) {
        return new Crowd(parameters.minVeterans(), (long) parameters.maxNodes() - parameters.minVeterans());
    }

    public static Crowd withoutChurn(Parameters parameters) {
        return new Crowd(parameters.nodes(), 0);
    }

    public long all() {
        return good + bad;
    }
}
