package twosteps.model.design.internal;

import twosteps.model.design.Scheme;

/** Which overlay serves which round, and when it is announced. */
public record Calendar(Scheme scheme, int lambda) {
    public int overlayIn(int round) {
        return round / scheme.roundsPerOverlay();
    }

    public int lastRoundOf(int overlay) {
        return (overlay + 1) * scheme.roundsPerOverlay() - 1;
    }

    /** JOINs start in the first round of each overlay. */
    public boolean startsOverlay(int round) {
        return round % scheme.roundsPerOverlay() == 0;
    }

    /** The first overlay that JOINs build, and so how far ahead they all are. The initial one stands in for those before it. */
    public int firstNewOverlay() {
        return scheme == Scheme.TWO_STEP ? lambda + 2 : lambda + 1;
    }

    /** The initial overlay is no secret for long, so churn waits until it is given up. */
    public int bootstrap() {
        return firstNewOverlay() * scheme.roundsPerOverlay();
    }

    /** How long a token must stay unread: its way, three sends until a gift's members are asked, and their time as sponsors. */
    public int contentLate() {
        return scheme.dilation(lambda) + 3 + scheme.roundsPerOverlay();
    }
}
