package twosteps.suite.adversaries;

import java.util.List;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;

/** Removes an arc of the ring, which it finds by the senders that its nodes share. */
final class Cluster implements Adversary {
    @Override
    public List<Move> moves(Observation now) {
        if (now.topology().isEmpty() || !Strikes.isDue(now)) {
            return List.of();
        }
        return Strikes.remove(now, Strikes.aroundARandomNode(now.topology().orElseThrow(), now.coins()));
    }
}
