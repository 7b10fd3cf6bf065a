package twosteps.suite.adversaries.internal.external;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import twosteps.model.BadInputException;
import twosteps.model.chance.Coins;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Move;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Plan;
import twosteps.model.churn.Roster;
import twosteps.model.churn.Topology;
import twosteps.model.ring.Point;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.reading.TextFile;

/**
 * Answers a program from the observations that a Java adversary would get, and from nothing else. That is what enforces lateness.
 */
final class Questions {
    private static final Set<String> FIELDS =
            Set.of("type", "shownIn", "plan", "node", "host", "count", "path", "bound", "moves", "keep");

    /** This round's, and those that the program has asked to keep. */
    private final NavigableMap<Integer, Observation> shown = new TreeMap<>();

    private final Map<Integer, Plan> plans = new HashMap<>();

    ObjectNode announce(Observation now) {
        shown.put(now.round(), now);
        plans.clear();
        Plan empty = plans.computeIfAbsent(0, first -> now.plan());
        return Json.object()
                .put("type", "round")
                .put("round", now.round())
                .put("topologyRound", now.topology().map(Topology::round).orElse(null))
                .put("contentsRound", now.contents().map(Contents::round).orElse(null))
                .put("budget", empty.budget())
                .put("room", empty.room());
    }

    /** The message that ends a round. Without a list, the moves are those of its plan. */
    List<Move> moves(Field message) {
        requireKnownFields(message);
        List<Move> moves = message.has("moves")
                ? message.get("moves").items().stream().map(Questions::move).toList()
                : plan(message).moves();
        shown.keySet()
                .retainAll(
                        message.has("keep")
                                ? message.get("keep").items().stream()
                                        .map(Field::asInt)
                                        .collect(Collectors.toSet())
                                : Set.of());
        return moves;
    }

    private static Move move(Field json) {
        int node = json.get("node").asInt();
        return switch (json.get("action").asText()) {
            case "leave" -> new Move.Leave(node);
            case "join" -> new Move.Join(node, json.get("via").asInt());
            default -> throw json.get("action").damaged("join or leave");
        };
    }

    ObjectNode answer(Field question) {
        requireKnownFields(question);
        String type = question.get("type").asText();
        ObjectNode answer = Json.object().put("type", "answer");
        Observation seen = observation(question);
        Object value = switch (type.split("\\.", -1)[0]) {
            case "roster" -> aboutTheRoster(type, seen);
            case "topology" ->
                aboutEdges(
                        type,
                        question,
                        seen.topology()
                                .orElseThrow(
                                        () -> hidden("edges", seen.parameters().late() + 1L)));
            case "contents" ->
                aboutContents(
                        type,
                        question,
                        seen.contents()
                                .orElseThrow(() ->
                                        hidden("contents", seen.parameters().contentLate())));
            case "coins" -> aboutCoins(type, question, seen.coins());
            case "plan" -> {
                Plan plan = plan(question);
                Object result = aboutAPlan(type, question, plan);
                answer.put("budget", plan.budget()).put("room", plan.room());
                yield result;
            }
            default -> throw unknown(type);
        };
        return answer.putPOJO("value", value instanceof Optional<?> maybe ? maybe.orElse(null) : value);
    }

    /** A field such as "round" must not seem to have been heeded. */
    private static void requireKnownFields(Field message) {
        message.names().stream()
                .filter(name -> !FIELDS.contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException("no message has a field '" + name + "'");
                });
    }

    private Observation observation(Field question) {
        int round = question.has("shownIn") ? question.get("shownIn").asInt() : shown.lastKey();
        return Optional.ofNullable(shown.get(round))
                .orElseThrow(() -> new BadInputException(
                        round > shown.lastKey()
                                ? "that breaks the rule lateness, since round " + round + " is still to come"
                                : "what round " + round + " showed was not listed in 'keep'"));
    }

    private Plan plan(Field message) {
        return plans.computeIfAbsent(
                message.has("plan") ? message.get("plan").asInt() : 0,
                another -> shown.lastEntry().getValue().plan());
    }

    private static Object aboutTheRoster(String type, Observation seen) {
        Roster roster = seen.roster();
        return switch (type) {
            case "roster.nodes" -> roster.nodes();
            case "roster.ages" ->
                roster.nodes().stream()
                        .mapToInt(node -> roster.age(node, seen.round()))
                        .toArray();
            default -> throw unknown(type);
        };
    }

    private static Object aboutEdges(String type, Field question, Topology edges) {
        return switch (type) {
            case "topology.nodes" -> edges.nodes();
            case "topology.recipientsOf" -> edges.recipientsOf(node(question));
            case "topology.sendersOf" -> edges.sendersOf(node(question));
            case "topology.sharingSendersWith" -> edges.sharingSendersWith(node(question));
            default -> throw unknown(type);
        };
    }

    private static Object aboutContents(String type, Field question, Contents contents) {
        return switch (type) {
            case "contents.nodes" -> contents.nodes();
            case "contents.positionOf" -> contents.positionOf(node(question)).map(Point::fraction);
            case "contents.slotsOf" -> contents.slotsOf(node(question));
            case "contents.announcements" -> json(contents.announcements());
            case "contents.announcementsBy" -> json(contents.announcementsBy(node(question)));
            case "contents.tokensBy" ->
                contents.tokensBy(node(question)).stream()
                        .map(token -> Json.object()
                                .put("target", token.target().fraction())
                                .put("offset", token.offset()))
                        .toList();
            default -> throw unknown(type);
        };
    }

    private static List<ObjectNode> json(List<Contents.Announcement> joins) {
        return joins.stream()
                .map(join -> Json.object()
                        .put("node", join.node())
                        .put("overlay", join.overlay())
                        .put("position", join.position().fraction()))
                .toList();
    }

    private static Object aboutCoins(String type, Field question, Coins ofTheRound) {
        Coins coins = ofTheRound;
        for (Field step : question.has("path") ? question.get("path").items() : List.<Field>of()) {
            coins = step.node().isTextual() ? coins.named(step.asText()) : coins.at(step.asLong());
        }
        if (type.equals("coins.fraction")) {
            return coins.fraction();
        }
        if (!type.equals("coins.below")) {
            throw unknown(type);
        }
        int bound = question.get("bound").asInt();
        if (bound < 1) {
            throw question.get("bound").damaged("at least 1");
        }
        return coins.below(bound);
    }

    private static Object aboutAPlan(String type, Field question, Plan plan) {
        return switch (type) {
            case "plan.hosts" -> plan.hosts();
            case "plan.remove" -> plan.remove(node(question));
            case "plan.joinVia" ->
                plan.joinVia(question.get("host").asInt()).stream().boxed().findFirst();
            case "plan.joinAnywhere" -> {
                plan.joinAnywhere(question.get("count").asInt());
                yield Optional.empty();
            }
            case "plan.moves" ->
                plan.moves().stream()
                        .map(move -> move instanceof Move.Join join
                                ? Json.object()
                                        .put("action", "join")
                                        .put("node", join.node())
                                        .put("via", join.host())
                                : Json.object().put("action", "leave").put("node", move.node()))
                        .toList();
            default -> throw unknown(type);
        };
    }

    private static int node(Field question) {
        return question.get("node").asInt();
    }

    private static BadInputException hidden(String what, long firstRound) {
        return new BadInputException(
                "that breaks the rule lateness, since no " + what + " show before round " + firstRound);
    }

    private static BadInputException unknown(String type) {
        return new BadInputException("there is no question " + TextFile.quote(type) + "; docs/python.md lists them");
    }
}
