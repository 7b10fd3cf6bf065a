package twosteps.suite.files;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import twosteps.model.BadInputException;
import twosteps.model.churn.IllegalMoveException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.suite.internal.reading.Limits;
import twosteps.suite.internal.reading.ScheduleRows;
import twosteps.suite.internal.reading.TextFile;

/** A schedule from a table {@code round,action,node,via}, which remembers the line of each move. */
public final class ScheduleFile {
    private final Path path;
    private final Schedule schedule;
    private final Map<Integer, IntList> linesByRound = new HashMap<>();

    private ScheduleFile(TextFile file) {
        path = file.path();
        Map<Integer, List<Move>> moves = new HashMap<>();
        ScheduleRows.forEachEntry(file, entry -> {
            moves.computeIfAbsent(entry.round(), round -> new ArrayList<>()).add(entry.move());
            linesByRound
                    .computeIfAbsent(entry.round(), round -> new IntArrayList())
                    .add(entry.line());
        });
        schedule = Schedule.of(moves);
    }

    /**
     * Reads the moves, in any order of rounds, without checking them against the rules.
     *
     * @throws BadInputException if the file is not a schedule
     */
    public static ScheduleFile read(Path file) {
        return TextFile.read(file, Limits.SCHEDULE, ScheduleFile::new);
    }

    public Schedule schedule() {
        return schedule;
    }

    /**
     * Checks every move against the churn rules.
     *
     * @throws BadInputException with the line, the round and the rule of the first move that breaks one
     */
    public void requireLegal(Parameters parameters) {
        try {
            schedule.requireLegal(parameters);
        } catch (IllegalMoveException illegal) {
            int line = Objects.requireNonNull(linesByRound.get(illegal.round())).getInt(illegal.moveIndex());
            throw new BadInputException(TextFile.at(path, line, illegal.getMessage()), illegal);
        }
    }
}
