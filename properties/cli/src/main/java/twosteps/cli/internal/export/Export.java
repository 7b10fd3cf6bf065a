package twosteps.cli.internal.export;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.cli.internal.OneRun;
import twosteps.model.BadInputException;
import twosteps.model.churn.Move;
import twosteps.model.churn.Topology;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.engine.internal.Listing;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.Round;
import twosteps.model.lemmas.internal.Event;
import twosteps.model.lemmas.internal.bounds.FreshBounds;
import twosteps.model.overlay.Placement;
import twosteps.model.parameters.Parameters;
import twosteps.model.ring.Point;
import twosteps.suite.internal.AtomicFiles;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.SampledRuns;
import twosteps.suite.internal.running.Scenario;
import twosteps.suite.verdicts.Reading;

/** Writes one run into a folder as four CSV files, round by round, so that no more than a round is in memory. */
public record Export(Path folder, ChosenRounds nodeRounds, ChosenRounds edgeRounds) {
    private static final String ROUNDS = "rounds.csv";
    private static final String MOVES = "moves.csv";
    private static final String NODES = "nodes.csv";
    private static final String EDGES = "edges.csv";
    private static final String ROUNDS_HEADER =
            "round,live,members,fresh,joined,left,listed,broken,fewest_live_in_a_swarm,fewest_good_sponsors,most_connects,margin,margin_limit";

    /** The claims whose quantities fill the three columns before the run's own margin. */
    private static final List<String> WATCHED = List.of("overlay-intact", "fresh-connected", "connect-max");

    public record Table(String name, long rows) {}

    /** What was written, and what the user should know about it. */
    public record Written(List<Table> tables, List<String> notes) {}

    /** Refuses before any work what would be refused after it. */
    public void requirePossible(Parameters parameters) {
        AtomicFiles.requireWritable(folder, "--export");
        for (ChosenRounds chosen : List.of(nodeRounds, edgeRounds)) {
            chosen.beyond(parameters.rounds()).ifPresent(round -> {
                throw new BadInputException(chosen.option() + " names round " + round + ", and the run's last is "
                        + (parameters.rounds() - 1));
            });
        }
        try {
            requireNoStrangers();
            requireRoom(
                    parameters,
                    Files.getFileStore(AtomicFiles.nearestExisting(folder)).getUsableSpace());
        } catch (IOException unreadable) {
            throw new BadInputException("cannot look into " + folder + ": " + unreadable.getMessage(), unreadable);
        }
    }

    /** An earlier export is replaced, but the names are common ones. */
    private void requireNoStrangers() throws IOException {
        if (Files.isRegularFile(folder.resolve(ROUNDS))) {
            try (BufferedReader earlier =
                    Files.newBufferedReader(folder.resolve(ROUNDS), StandardCharsets.ISO_8859_1)) {
                if (String.valueOf(earlier.readLine()).startsWith(ROUNDS_HEADER)) {
                    return;
                }
            }
        }
        Stream.of(ROUNDS, MOVES, NODES, EDGES)
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> {
                    throw new BadInputException(
                            file + " is not from an export, and would be replaced; choose another folder");
                });
    }

    /** The estimate is for churn at the full budget, with every row as long as it can be. */
    private void requireRoom(Parameters parameters, long freeBytes) {
        double fresh = FreshBounds.mostFresh(parameters);
        int roundDigits = Integer.toString(parameters.rounds()).length();
        int idDigits = Long.toString(parameters.maxNodes() + FreshBounds.mostFresh(parameters) * parameters.rounds())
                .length();
        double edgesOfARound =
                parameters.maxNodes() * Footprint.neighbours(parameters) + 3 * fresh * parameters.connections();
        double edges = edgeRounds.among(parameters.rounds()) * edgesOfARound * (roundDigits + 2 * idDigits + 3);
        double nodes = nodeRounds.among(parameters.rounds())
                * (parameters.maxNodes() + fresh)
                * (2 * roundDigits + idDigits + 36);
        double bytes = edges + nodes + parameters.rounds() * (200 + 2 * fresh * (roundDigits + 2 * idDigits + 9));
        if (bytes > freeBytes / 2.0) {
            throw new BadInputException(
                    "the export could take " + Words.bytes(bytes) + ", " + Words.bytes(edges) + " of it for edges and "
                            + Words.bytes(nodes) + " for nodes, which is over half of the "
                            + Words.bytes((double) freeBytes)
                            + " that are free; choose fewer rounds or none with --export-edges and --export-nodes, or a shorter run");
        }
    }

    /** It throws a {@link CancellationException} once it must stop, and then leaves the folder as it was. */
    public Written write(OneRun run, BooleanSupplier mustStop) {
        Parameters parameters = run.scenario().parameters();
        Setup setup = new Setup(parameters, run.scenario().variant(), run.seed());
        List<MarginByRound> margins = Stream.concat(
                        WATCHED.stream().map(id -> eventOf(id, run.scenario())),
                        Stream.of(Optional.<Event<?>>of(run.event())))
                .map(MarginByRound::new)
                .toList();
        try (CsvFile rounds = new CsvFile(folder, ROUNDS, ROUNDS_HEADER);
                CsvFile moves = new CsvFile(folder, MOVES, "round,action,node,via");
                CsvFile nodes = new CsvFile(folder, NODES, "round,node,state,joined_in,position");
                CsvFile edges = new CsvFile(folder, EDGES, "round,source,target")) {
            World end = run.scenario().play(run.seed(), world -> {
                if (mustStop.getAsBoolean()) {
                    throw new CancellationException();
                }
                Round round = new Round(setup, world);
                margins.forEach(margin -> margin.see(round));
                writeCounts(round, margins, rounds);
                round.moves()
                        .forEach(move -> moves.row(
                                round.number(),
                                move instanceof Move.Join ? "join" : "leave",
                                move.node(),
                                move instanceof Move.Join join ? join.host() : ""));
                if (nodeRounds.include(round)) {
                    writeNodes(round, nodes);
                }
                if (edgeRounds.include(round)) {
                    writeEdges(world.topology(), edges);
                }
            });
            List<String> notes = Stream.of(nodeRounds, edgeRounds)
                    .flatMap(chosen -> chosen.beyond(end.round() + 1).stream()
                            .mapToObj(round -> "The run broke in round " + end.round() + ", before round " + round
                                    + " of " + chosen.option() + "."))
                    .toList();
            return new Written(
                    Stream.of(rounds, moves, nodes, edges).map(CsvFile::publish).toList(), notes);
        }
    }

    /** Ideal overlays have no tokens and no sponsors worth counting. */
    private static Optional<Event<?>> eventOf(String id, Scenario scenario) {
        return Catalogue.find(id, scenario.parameters().scheme())
                .flatMap(claim -> claim.runnable(Reading.REPAIRED))
                .filter(check -> !scenario.ideal() || id.equals(WATCHED.get(0)))
                .map(SampledRuns::event);
    }

    private static void writeCounts(Round round, List<MarginByRound> margins, CsvFile file) {
        long joined = round.moves().stream().filter(Move.Join.class::isInstance).count();
        file.row(
                round.number(),
                round.roster().size(),
                round.members().size(),
                round.freshNodes().size(),
                joined,
                round.moves().size() - joined,
                round.overlay().placement().size(),
                round.broken().map(broken -> broken.kind().key()).orElse(""),
                margins.get(0).value(),
                margins.get(1).value(),
                margins.get(2).value(),
                margins.get(3).value(),
                margins.get(3).limit());
    }

    private static void writeNodes(Round round, CsvFile file) {
        Listing overlay = round.world().overlays().current();
        for (int node : round.roster().nodes()) {
            int age = round.age(node);
            Optional<Point> position = overlay.positionOf(node);
            file.row(
                    round.number(),
                    node,
                    position.isPresent() ? "member" : age == 0 ? "joiner" : "fresh",
                    age > round.number() ? "" : round.number() - age,
                    position.<Object>map(Point::fraction).orElse(""));
        }
        Placement listed = overlay.placement();
        IntStream.range(0, listed.size())
                .filter(entry -> !round.roster().contains(listed.node(entry)))
                .forEach(entry -> file.row(
                        round.number(),
                        listed.node(entry),
                        "departed",
                        "",
                        listed.position(entry).fraction()));
    }

    private static void writeEdges(Topology topology, CsvFile file) {
        topology.nodes()
                .forEach(sender -> topology.recipientsOf(sender)
                        .forEach(recipient -> file.row(topology.round(), sender, recipient)));
    }
}
