package twosteps.suite.assertions;

import org.assertj.core.api.AbstractAssert;
import twosteps.suite.Hunt;

/** Assertions on a hunt. When one fails on a find, it saves the witness. */
public final class HuntAssert extends AbstractAssert<HuntAssert, Hunt> {
    HuntAssert(Hunt hunt) {
        super(hunt, HuntAssert.class);
    }

    /** Not even an unconfirmed suspect, in runs that did put the claim to the test. */
    public HuntAssert foundNothing() {
        return expect(
                isNotNull().actual.confirmation().isEmpty()
                        && actual.whyInconclusive().isEmpty(),
                "nothing");
    }

    public HuntAssert foundABreak() {
        return expect(isNotNull().actual.found(), "a break");
    }

    private HuntAssert expect(boolean met, String expectation) {
        if (!met) {
            throw failure(
                    "Expected the hunt to find %s, but it %s%s",
                    expectation,
                    actual,
                    ClaimAssertions.story(actual.claim(), actual.witness(), actual.unmetHypotheses()));
        }
        return this;
    }
}
