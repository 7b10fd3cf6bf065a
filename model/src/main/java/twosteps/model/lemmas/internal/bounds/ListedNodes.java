package twosteps.model.lemmas.internal.bounds;

import twosteps.model.parameters.Parameters;

/**
 * The nodes that an overlay lists.
 *
 * @param good those that are sure to stay while it is in use
 * @param bad those that may have left
 */
public record ListedNodes(long good, long bad) {
    /** The worst that the churn rules allow: all listed nodes were live together less than a window ago. */
    public static ListedNodes worst(Parameters parameters) {
        return new ListedNodes(parameters.minVeterans(), (long) parameters.maxNodes() - parameters.minVeterans());
    }

    public static ListedNodes withoutChurn(Parameters parameters) {
        return new ListedNodes(parameters.nodes(), 0);
    }

    public long all() {
        return good + bad;
    }
}
