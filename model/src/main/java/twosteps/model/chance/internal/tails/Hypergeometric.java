package twosteps.model.chance.internal.tails;

/** The number of successes among draws without replacement from a population that holds some successes. */
public record Hypergeometric(long population, long successes, long draws) implements CountLaw {
    public Hypergeometric {
        Require.between("population", population, 0, Require.LARGEST_SIZE);
        Require.between("successes", successes, 0, population);
        Require.between("draws", draws, 0, population);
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
        return population == 0 ? 0 : expectedOverlap(successes, draws);
    }

    private Tails tails() {
        return new Tails(Math.max(0, successes + draws - population), Math.min(successes, draws), mean(), this::lnMass);
    }

    /** The cells of the table (success or failure) × (drawn or left) are four Poisson counts, given the margins. */
    private double lnMass(long k) {
        long failures = population - successes;
        long left = population - draws;
        double cells = Poisson.lnMass(k, expectedOverlap(successes, draws))
                + Poisson.lnMass(successes - k, expectedOverlap(successes, left))
                + Poisson.lnMass(draws - k, expectedOverlap(failures, draws))
                + Poisson.lnMass(failures - draws + k, expectedOverlap(failures, left));
        double margins =
                Poisson.lnPeak(successes) + Poisson.lnPeak(failures) + Poisson.lnPeak(draws) + Poisson.lnPeak(left);
        return cells - margins + Poisson.lnPeak(population);
    }

    private double expectedOverlap(long row, long column) {
        return (double) row * column / population;
    }
}
