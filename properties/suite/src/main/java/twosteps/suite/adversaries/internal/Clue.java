package twosteps.suite.adversaries.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import twosteps.model.churn.Contents;
import twosteps.model.churn.Observation;
import twosteps.model.churn.Topology;
import twosteps.model.ring.Point;

/** What a generated move goes by when it picks the nodes to remove. Each starts from some subjects. */
public enum Clue {
    NONE("%s"),
    SHARED_SENDERS("the nodes that share the most senders with %s"),
    RECIPIENTS("the nodes that were sent to by %s"),
    SENDERS("the nodes that sent to %s"),
    ANNOUNCED_POSITIONS("the nodes whose JOINs are for positions nearest to that of %s"),
    POSITIONS("the nodes that were nearest to %s"),
    SLOTS("the members that had a slot for %s");

    /** A clue that leads nowhere is given up after so many subjects. */
    private static final int MOST_SUBJECTS = 16;

    private final String phrase;

    Clue(String phrase) {
        this.phrase = phrase;
    }

    public String about(String subjects) {
        return phrase.replace("%s", subjects);
    }

    /** Whether it orders all nodes by their distance from the first subject, and so needs no other. */
    public boolean needsOneSubject() {
        return this == SHARED_SENDERS || this == ANNOUNCED_POSITIONS || this == POSITIONS;
    }

    /** The nodes that it points to, as far as the adversary can see. They may repeat, or have left. */
    public Stream<Integer> follow(List<Integer> subjects, Observation now) {
        Stream<Integer> some = subjects.stream().limit(needsOneSubject() ? 1 : MOST_SUBJECTS);
        Stream<Topology> edges = now.topology().stream();
        Stream<Contents> contents = now.contents().stream();
        return switch (this) {
            case NONE -> subjects.stream();
            case SHARED_SENDERS -> edges.flatMap(seen -> some.flatMap(node -> seen.sharingSendersWith(node).stream()));
            case RECIPIENTS -> edges.flatMap(seen -> some.flatMap(node -> seen.recipientsOf(node).stream()));
            case SENDERS -> edges.flatMap(seen -> some.flatMap(node -> seen.sendersOf(node).stream()));
            case ANNOUNCED_POSITIONS ->
                contents.flatMap(seen -> nearest(
                        some,
                        seen.announcements().stream()
                                .map(join -> Map.entry(join.node(), join.position()))
                                .toList()));
            case POSITIONS ->
                contents.flatMap(seen -> nearest(
                        some,
                        seen.nodes().stream()
                                .flatMap(node -> seen.positionOf(node).map(at -> Map.entry(node, at)).stream())
                                .toList()));
            case SLOTS ->
                contents.flatMap(seen -> some.flatMap(node -> seen.nodes().stream()
                        .filter(member -> seen.slotsOf(member).contains(node))));
        };
    }

    private static Stream<Integer> nearest(Stream<Integer> subjects, List<Map.Entry<Integer, Point>> placed) {
        return subjects.flatMap(
                        subject -> placed.stream().filter(each -> each.getKey().equals(subject)))
                .flatMap(centre -> placed.stream()
                        .sorted(Comparator.comparingLong(each -> each.getValue().distanceTo(centre.getValue()))))
                .map(Map.Entry::getKey);
    }
}
