package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;
import twosteps.model.churn.Schedule;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.checking.Narration;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.witnesses.Witness;

/** A case that is a schedule needs nothing but the witness's moves. */
public final class ScheduleCodec implements Codec<Schedule> {
    @Override
    public JsonNode write(Schedule schedule) {
        return NullNode.getInstance();
    }

    @Override
    public Schedule moves(Schedule schedule) {
        return schedule;
    }

    @Override
    public Schedule read(Field instance, Witness witness) {
        new Scenario(witness.engine(), witness.variant(), witness.parameters(), Adversaries.NONE, true)
                .requireFeasible();
        witness.moves().requireLegal(witness.parameters());
        return witness.moves();
    }

    @Override
    public List<String> tell(Schedule schedule) {
        return schedule.byRound().entrySet().stream()
                .map(round -> Narration.round(round.getKey(), round.getValue()))
                .toList();
    }
}
