package twosteps.model.lemmas.internal.probability;

import java.util.List;
import java.util.Optional;
import twosteps.model.chance.internal.laws.JointLaw;
import twosteps.model.chance.internal.laws.Laws;
import twosteps.model.internal.Words;

/** A law small enough to be listed, kept as its recipe so that a witness says where it came from. */
public sealed interface SmallLaw {
    String PERMUTATION = "permutation";
    String URN = "urn";
    String OCCUPANCY = "occupancy";

    JointLaw joint();

    /** Its name, if it is of a family that the paper's proofs take to be negatively associated. */
    Optional<String> family();

    /** Draws without replacement, in the order of drawing. */
    record Draws(List<Integer> urn, int draws) implements SmallLaw {
        @Override
        public JointLaw joint() {
            return Laws.drawsWithoutReplacement(urn, draws);
        }

        @Override
        public Optional<String> family() {
            return Optional.of(draws == urn.size() ? PERMUTATION : URN);
        }

        @Override
        public String toString() {
            return (draws == urn.size() ? "a permutation of " : Words.count(draws, "draw") + " from ") + urn;
        }
    }

    /** The loads of bins, counted up to a cap. With a cap of one they say which bins are hit. */
    record Loads(int balls, int bins, int cap) implements SmallLaw {
        @Override
        public JointLaw joint() {
            return Laws.binLoads(balls, bins)
                    .map(loads ->
                            loads.stream().map(load -> Math.min(load, cap)).toList());
        }

        @Override
        public Optional<String> family() {
            return Optional.of(OCCUPANCY);
        }

        @Override
        public String toString() {
            return Words.count(balls, "ball") + " in " + Words.count(bins, "bin") + ", counted up to " + cap;
        }
    }

    /** Any law at all. */
    record Table(JointLaw joint) implements SmallLaw {
        @Override
        public Optional<String> family() {
            return Optional.empty();
        }

        @Override
        public String toString() {
            return "a table of " + Words.count(joint.weights().size(), "outcome");
        }
    }
}
