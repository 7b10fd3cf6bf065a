package twosteps.suite.internal.checking.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import twosteps.model.churn.Schedule;
import twosteps.suite.internal.Field;
import twosteps.suite.witnesses.Witness;

/** How a kind of generated case is kept in a witness, and told in its replay. */
public interface Codec<C> {
    JsonNode write(C instance);

    /** The case of a witness. It is the user's file, so anything wrong with it is bad input. */
    C read(Field instance, Witness witness);

    /** The moves, for a case that is a schedule. */
    default Schedule moves(C instance) {
        return Schedule.EMPTY;
    }

    default List<String> tell(C instance) {
        return List.of(String.valueOf(instance));
    }
}
