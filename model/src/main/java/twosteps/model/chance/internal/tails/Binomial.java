package twosteps.model.chance.internal.tails;

/** The number of successes in independent trials that each succeed with probability p. */
public record Binomial(long trials, double p) implements CountLaw {
    public Binomial {
        Require.between("trials", trials, 0, Require.LARGEST_SIZE);
        Require.probability(p);
    }

    @Override
    public LogProbability exactly(long k) {
        return tails().exactly(k);
    }

    @Override
    public LogProbability atMost(long k) {
        return tails().atMost(k);
    }

    @Override
    public LogProbability atLeast(long k) {
        return tails().atLeast(k);
    }

    @Override
    public double mean() {
        return trials * p;
    }

    private Tails tails() {
        return new Tails(p == 1 ? trials : 0, p == 0 ? 0 : trials, mean(), this::lnMass);
    }

    /** Successes and failures are two independent Poisson counts, given their total. */
    private double lnMass(long k) {
        return Poisson.lnMass(k, mean()) + Poisson.lnMass(trials - k, trials * (1 - p)) - Poisson.lnPeak(trials);
    }
}
