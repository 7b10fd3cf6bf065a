package twosteps.model.chance.internal.tails;

/** The distribution of a random count. Every k is allowed, also one that the count never takes. */
public interface CountLaw {
    LogProbability exactly(long k);

    LogProbability atMost(long k);

    LogProbability atLeast(long k);

    double mean();
}
