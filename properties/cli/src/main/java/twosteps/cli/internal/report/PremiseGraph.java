package twosteps.cli.internal.report;

import static j2html.TagCreator.h2;
import static j2html.TagCreator.p;
import static j2html.TagCreator.section;
import static j2html.TagCreator.tag;

import j2html.tags.ContainerTag;
import j2html.tags.DomContent;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import twosteps.model.design.Scheme;
import twosteps.model.lemmas.internal.Assumption;
import twosteps.suite.Result;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.TestedLemma;
import twosteps.suite.verdicts.Verdict;

/** Draws what the main theorem rests on, each claim above its premises. Colours are attributes, so it needs no style sheet. */
final class PremiseGraph {
    private static final String TOP = "main-theorem";
    private static final int BOX_WIDTH = 150;
    private static final int BOX_HEIGHT = 36;
    private static final int COLUMN = 162;
    private static final int ROW = 68;

    private final Map<String, Verdict> verdicts;
    private final TestedLemma theorem;
    private final List<String> ids;
    private final Map<String, Integer> depths = new HashMap<>();
    private final Map<String, Place> places = new LinkedHashMap<>();

    private record Place(int row, int column) {
        int x() {
            return column * COLUMN + COLUMN / 2;
        }

        int y() {
            return row * ROW + 2;
        }
    }

    private PremiseGraph(TestedLemma theorem, Map<String, Verdict> verdicts) {
        this.theorem = theorem;
        ids = Stream.concat(Stream.of(TOP), below(TOP).stream()).toList();
        this.verdicts = verdicts;
        deepen(TOP, 0);
        ids.stream()
                .sorted(Comparator.comparing(this::depthOf)
                        .thenComparing(id -> -below(id).size()))
                .forEach(this::place);
    }

    /** Empty unless the theorem was checked. */
    static Optional<DomContent> of(List<Result> results) {
        Map<String, Verdict> verdicts = results.stream()
                .filter(result -> result.reading() == result.claim().bestReading())
                .collect(Collectors.toMap(result -> result.claim().id(), Result::verdict));
        return results.stream()
                .map(result -> result.claim().tested())
                .filter(claim -> claim.id().equals(TOP))
                .findFirst()
                .map(theorem -> new PremiseGraph(theorem, verdicts).html());
    }

    private List<String> below(String id) {
        return Assumption.named(id).isPresent() ? List.of() : Catalogue.allPremisesOf(Catalogue.premiseOf(theorem, id));
    }

    /** The premises that no other premise brings along. */
    private List<String> nextBelow(String id) {
        List<String> all = below(id);
        return all.stream()
                .filter(premise -> all.stream().noneMatch(other -> below(other).contains(premise)))
                .toList();
    }

    private void deepen(String id, int depth) {
        depths.merge(id, depth, Math::max);
        nextBelow(id).forEach(premise -> deepen(premise, depth + 1));
    }

    private int depthOf(String id) {
        return depths.getOrDefault(id, 0);
    }

    /** A claim takes the free column nearest to those that use it. An edge that passes a row keeps its column free there. */
    private void place(String id) {
        int row = depthOf(id);
        double wanted = places.entrySet().stream()
                .filter(user -> nextBelow(user.getKey()).contains(id))
                .mapToInt(user -> user.getValue().column())
                .average()
                .orElse(2);
        int column = IntStream.range(0, ids.size())
                .boxed()
                .filter(each -> isFree(new Place(row, each)))
                .min(Comparator.comparingDouble(each -> Math.abs(each - wanted)))
                .orElseThrow();
        places.put(id, new Place(row, column));
    }

    private boolean isFree(Place place) {
        return !places.containsValue(place)
                && places.entrySet().stream()
                        .filter(user -> user.getValue().column() == place.column())
                        .noneMatch(user ->
                                nextBelow(user.getKey()).stream().anyMatch(premise -> depthOf(premise) > place.row()));
    }

    private Place at(String id) {
        return Objects.requireNonNull(places.get(id));
    }

    private DomContent html() {
        int width = places.values().stream().mapToInt(Place::x).max().orElseThrow() + COLUMN / 2;
        int height = places.values().stream().mapToInt(Place::y).max().orElseThrow() + BOX_HEIGHT + 2;
        ContainerTag<?> picture = tag("svg").withId("premises");
        picture.attr("viewBox", "0 0 " + width + " " + height)
                .attr("width", width)
                .attr("font-size", 12)
                .attr("text-anchor", "middle")
                .attr("role", "img")
                .attr("aria-label", "The premises of the theorem");
        picture.with(ids.stream().flatMap(id -> nextBelow(id).stream().map(premise -> edge(at(id), at(premise)))));
        picture.with(ids.stream().map(this::box));
        return section(
                h2("What " + (theorem.scheme() == Scheme.TWO_STEP ? "Theorem 19" : "the one-step theorem")
                        + " rests on"),
                p("Each claim stands above its premises, in its repaired reading where it has one. A dashed box is an assumption.")
                        .withClass("muted"),
                TextHtml.scrolling(picture));
    }

    private static DomContent edge(Place user, Place premise) {
        int turn = premise.y() - (ROW - BOX_HEIGHT);
        int middle = (turn + premise.y()) / 2;
        return tag("path")
                .attr("fill", "none")
                .attr("stroke", "#59636e")
                .attr(
                        "d",
                        String.format(
                                Locale.ROOT,
                                "M%d %dV%dC%d %d %d %d %d %d",
                                user.x(),
                                user.y() + BOX_HEIGHT,
                                turn,
                                user.x(),
                                middle,
                                premise.x(),
                                middle,
                                premise.x(),
                                premise.y()));
    }

    private DomContent box(String id) {
        Place place = at(id);
        Optional<Verdict> verdict = Optional.ofNullable(verdicts.get(id));
        boolean assumed = Assumption.named(id).isPresent();
        String colour = verdict.map(PremiseGraph::colour).orElse("#59636e");
        String status = assumed
                ? "assumed"
                : Catalogue.premiseOf(theorem, id).lemma().place()
                        + verdict.map(known -> " " + VerdictsPage.mark(known) + " " + known.key())
                                .orElse("");
        return tag(verdict.isPresent() ? "a" : "g")
                .condAttr(verdict.isPresent(), "href", "#" + id)
                .with(
                        tag("rect")
                                .attr("x", place.x() - BOX_WIDTH / 2)
                                .attr("y", place.y())
                                .attr("width", BOX_WIDTH)
                                .attr("height", BOX_HEIGHT)
                                .attr("rx", 6)
                                .attr("fill", "#fff")
                                .attr("stroke", colour)
                                .condAttr(assumed, "stroke-dasharray", "4"),
                        tag("text")
                                .attr("x", place.x())
                                .attr("y", place.y() + 15)
                                .attr("font-weight", 600)
                                .withText(id),
                        tag("text")
                                .attr("x", place.x())
                                .attr("y", place.y() + 29)
                                .attr("fill", colour)
                                .withText(status));
    }

    private static String colour(Verdict verdict) {
        return switch (verdict) {
            case PROVED -> "#1b7a45";
            case SUPPORTED -> "#1f5fa8";
            case REFUTED -> "#b3261e";
            case INCONCLUSIVE -> "#8a5a00";
        };
    }
}
