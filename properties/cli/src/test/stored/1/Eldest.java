import java.util.List;
import twosteps.model.churn.*;

public class Eldest implements Adversary {
    public List<Move> moves(Observation now) {
        Plan plan = now.plan();
        plan.remove(now.roster().node(0));
        return plan.moves();
    }
}
