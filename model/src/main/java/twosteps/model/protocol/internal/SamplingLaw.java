package twosteps.model.protocol.internal;

import twosteps.model.overlay.Lds;
import twosteps.model.overlay.internal.Windows;
import twosteps.model.ring.Point;

/** The exact probability with which sampling picks each node of an overlay, when routing delivers. */
public final class SamplingLaw {
    private final double[] byEntry;

    public SamplingLaw(Lds lds, int offsets) {
        int count = lds.placement().size();
        // Differences between neighbouring entries, over two turns of the ring because right halves wrap.
        double[] steps = new double[2 * count + 2];
        Windows.slide(lds.placement(), lds.geometry().swarmRadius(), (first, size, starts) -> {
            if (size > 0) {
                int offsetsEach = offsets / size;
                int ranksWithOneMore = offsets - offsetsEach * size;
                double weight = starts / ((double) Point.RING * offsets);
                steps[first] += weight * (offsetsEach + 1);
                steps[first + ranksWithOneMore] -= weight;
                steps[first + size] -= weight * offsetsEach;
            }
        });
        byEntry = new double[count];
        double level = 0;
        for (int entry = 0; entry < 2 * count; entry++) {
            level += steps[entry];
            byEntry[entry < count ? entry : entry - count] += Math.max(level, 0);
        }
    }

    public double probability(int entry) {
        return byEntry[entry];
    }
}
