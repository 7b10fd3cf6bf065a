package twosteps.suite.assertions;

import java.util.List;
import org.assertj.core.api.AbstractAssert;
import twosteps.suite.Result;
import twosteps.suite.verdicts.Verdict;

/** Assertions on a verdict. When one fails on a refutation, it saves the witness. */
public final class ResultAssert extends AbstractAssert<ResultAssert, Result> {
    ResultAssert(Result result) {
        super(result, ResultAssert.class);
    }

    /** Proved or supported. */
    public ResultAssert holds() {
        return is("to hold", Verdict.PROVED, Verdict.SUPPORTED);
    }

    public ResultAssert isProved() {
        return is("to be proved", Verdict.PROVED);
    }

    public ResultAssert isSupported() {
        return is("to be supported", Verdict.SUPPORTED);
    }

    public ResultAssert isRefuted() {
        return is("to be refuted", Verdict.REFUTED);
    }

    private ResultAssert is(String expectation, Verdict... accepted) {
        isNotNull();
        if (!List.of(accepted).contains(actual.verdict())) {
            throw failure(
                    "Expected %s %s, but %s%s",
                    actual.claim(),
                    expectation,
                    actual,
                    ClaimAssertions.story(actual.claim(), actual.witness(), actual.unmetHypotheses()));
        }
        return this;
    }
}
