package twosteps.suite.internal.reading.traces;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import twosteps.model.BadInputException;
import twosteps.suite.internal.reading.JsonRows;
import twosteps.suite.internal.reading.JsonShape;
import twosteps.suite.internal.reading.TextFile;

/** Finds the table in a file of JSON or JSON Lines. */
final class JsonTrace {
    private JsonTrace() {}

    static Contents read(TextFile file, Hints hints) {
        List<JsonShape> shapes = JsonShape.in(file);
        List<String> named = hints.columnParts().stream()
                .filter(part -> !Columns.isNumber(part))
                .toList();
        List<JsonShape> inner = JsonShape.isOneObject(file)
                ? shapes.stream().filter(shape -> !shape.path().isEmpty()).toList()
                : List.of();
        // A field that the user names may be nested, or may first appear further down.
        List<JsonShape> widened = shapes.stream()
                .sorted(Comparator.comparingInt(shape ->
                        shape.with(named).titles().size() - shape.titles().size()))
                .map(shape -> shape.with(named))
                .toList();
        Optional<TraceTable> table = Stream.of(inner, shapes, widened)
                .flatMap(candidates -> find(file, candidates, hints).stream())
                .findFirst();
        return table.orElseThrow(() -> unrecognised(file, shapes.get(0))).read();
    }

    /** A name and a date are all that snapshots need, so they come late. */
    private static Optional<TraceTable> find(TextFile file, List<JsonShape> shapes, Hints hints) {
        List<BiPredicate<JsonShape, Columns>> surestFirst = List.of(
                (shape, columns) -> shape.list().isEmpty() && (columns.areSessions() || columns.areEvents()),
                (shape, columns) -> columns.areSessions(),
                (shape, columns) -> (shape.listsNodes() || hints.columns().containsValue(shape.list()))
                        && (columns.areEvents() || columns.areSnapshots()),
                (shape, columns) -> shape.list().isEmpty() && columns.areSnapshots(),
                (shape, columns) -> columns.areEvents());
        for (BiPredicate<JsonShape, Columns> fits : surestFirst) {
            for (JsonShape shape : shapes) {
                Hints own = shape.listsNodes() && shape.titles().contains(shape.list())
                        ? hints.withDefault(Role.NODE, shape.list())
                        : hints;
                Columns columns = new Columns(shape.titles(), own);
                if (columns.areHeader() && fits.test(shape, columns)) {
                    return Optional.of(new TraceTable(new JsonRows(file, shape, columns::wouldHeed), own));
                }
            }
        }
        return Optional.empty();
    }

    private static BadInputException unrecognised(TextFile file, JsonShape outermost) {
        // Damage can hide the fields, and is then the better thing to report.
        new JsonRows(file, outermost, title -> false).forEach(row -> {});
        return file.error("its JSON has no records with the fields " + Formats.NEEDED
                + (outermost.titles().isEmpty() ? "" : ", only " + TextFile.quote(String.join(",", outermost.titles())))
                + ". If this is a trace, name its fields, as in --columns node=peer.id,time=seen,event=kind");
    }
}
