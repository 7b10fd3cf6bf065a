package twosteps.suite.adversaries.internal.external;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.parameters.Parameters;
import twosteps.suite.adversaries.internal.Dismissible;
import twosteps.suite.adversaries.internal.MoveLimit;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.ModelJson;
import twosteps.suite.internal.reading.TextFile;

/** One run's conversation with a user's program. Whatever goes wrong in it is bad input, and never a counterexample. */
public final class ExternalAdversary implements Dismissible {
    private static final int VERSION = 1;
    private static final Set<Integer> STOPPED_BY_A_SIGNAL = Set.of(130, 143);

    private final ExternalProgram program;
    private final Queue<Child> idle;
    private final Questions questions = new Questions();
    private @Nullable Child child;
    private boolean playsAgain;

    ExternalAdversary(ExternalProgram program, Queue<Child> idle) {
        this.program = program;
        this.idle = idle;
    }

    public ExternalProgram program() {
        return program;
    }

    @Override
    public List<Move> moves(Observation now) {
        Child player = child == null ? begin(now) : child;
        String when = "in round " + now.round();
        List<Move> moves = talk(when, () -> {
            player.send(questions.announce(now));
            while (true) {
                Field message = receive(player, when);
                try {
                    if (message.get("type").asText().equals("moves")) {
                        return questions.moves(message);
                    }
                    player.send(questions.answer(message));
                } catch (BadInputException bad) {
                    throw new BadInputException(
                            program.name() + " sent "
                                    + TextFile.quote(message.node().toString()) + " " + when + ": " + bad.getMessage(),
                            bad);
                }
            }
        });
        player.errors().passOn();
        return moves;
    }

    private Child begin(Observation now) {
        Optional<Child> waiting = Optional.ofNullable(idle.poll()).filter(Child::isAlive);
        Child player = waiting.orElseGet(program::start);
        child = player;
        Parameters parameters = now.parameters();
        // A digest, since the mixing of coins can be undone.
        ObjectNode init = Json.object()
                .put("type", "init")
                .put("version", VERSION)
                .put(
                        "randomSeed",
                        Long.parseLong(
                                Json.digest(
                                        Long.toString(now.coins().named("seed").bits())),
                                16));
        init.set(
                "parameters",
                ModelJson.asNumbers(parameters)
                        .put("window", parameters.window())
                        .put("maxNodes", parameters.maxNodes())
                        .put("minVeterans", parameters.minVeterans())
                        .put("protocol", parameters.scheme().key())
                        .put("roundsPerOverlay", parameters.scheme().roundsPerOverlay())
                        .put("overlay", parameters.overlay().name()));
        String when = "before round " + now.round();
        playsAgain = talk(when, () -> {
            if (waiting.isEmpty()) {
                program.preamble().ifPresent(player::send);
            }
            player.send(init);
            return expect("init_ok", player, when).path("again").asBoolean();
        });
        return player;
    }

    private JsonNode expect(String type, Child player, String when) {
        JsonNode message = receive(player, when).node();
        if (!message.path("type").asText().equals(type)) {
            throw new BadInputException(program.name() + " sent " + TextFile.quote(message.toString()) + " " + when
                    + ", where {\"type\":\"" + type + "\"} was due");
        }
        return message;
    }

    private Field receive(Child player, String when) {
        String line = player.receive().orElseThrow(() -> gone(player, when));
        try {
            Field message = Json.parse(line);
            message.get("type");
            return message;
        } catch (BadInputException stray) {
            throw new BadInputException(
                    program.name() + " wrote " + TextFile.quote(line) + " to standard output " + when
                            + ", which is for its messages alone; write all else to standard error",
                    stray);
        }
    }

    private BadInputException gone(Child player, String when) {
        OptionalInt exitCode = player.end();
        if (STOPPED_BY_A_SIGNAL.contains(exitCode.orElse(0))) {
            // Ctrl-C reaches the program too, and we must have heard of it before this counts as a crash.
            LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
        }
        return new BadInputException(program.name()
                + (exitCode.isPresent() ? " exited with code " + exitCode.getAsInt() : " closed its standard output")
                + " " + when
                + (exitCode.equals(OptionalInt.of(0)) && program.script().isPresent()
                        ? "; it must end with twosteps.run(moves), and not exit by itself"
                        : ""));
    }

    /** A conversation that goes wrong cannot be taken up again, so it ends the process. */
    private <T> T talk(String when, Callable<T> exchange) {
        try {
            return new MoveLimit(program.limit()).call(program.name(), when, exchange);
        } catch (BadInputException overran) {
            throw new BadInputException(overran.getMessage() + lastWords(), Objects.requireNonNull(overran.getCause()));
        } catch (ExecutionException failed) {
            String lastWords = lastWords();
            if (failed.getCause() instanceof BadInputException bad) {
                throw new BadInputException(bad.getMessage() + lastWords, bad);
            }
            throw new IllegalStateException(failed);
        } catch (CancellationException stopped) {
            // A run that is given up has nothing to say.
            lastWords();
            throw stopped;
        }
    }

    /** It ends the process, since only then is all of its standard error read. */
    @Override
    public String lastWords() {
        if (child == null) {
            return "";
        }
        child.kill();
        return child.errors().lastLines();
    }

    @Override
    public void dismiss() {
        Child player = child;
        if (player == null) {
            return;
        }
        boolean isReady = playsAgain && player.isAlive() && forgetsTheRun(player);
        if (!isReady) {
            player.end();
        }
        player.errors().forget();
        child = null;
        if (isReady) {
            idle.add(player);
        }
    }

    /** The run is whole by now, so a program that fails here only costs the next run a new process. */
    private boolean forgetsTheRun(Child player) {
        try {
            talk("after its run", () -> {
                player.send(Json.object().put("type", "end"));
                return expect("end_ok", player, "after its run");
            });
            return true;
        } catch (BadInputException | CancellationException failed) {
            return false;
        }
    }
}
