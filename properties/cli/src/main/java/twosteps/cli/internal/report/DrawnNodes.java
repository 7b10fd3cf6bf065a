package twosteps.cli.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import twosteps.model.chance.Coins;
import twosteps.suite.internal.Json;

/** Chooses the nodes that are drawn, so that a film of a million nodes is no larger than one of a thousand. */
final class DrawnNodes {
    /** Over all frames of a film. */
    private static final int MOST_DOTS = 48_000;

    private static final int MOST_NAMES = 6000;
    private static final int LONGEST_NAME = 60;

    private final Set<Integer> protagonists;
    private final int dotsPerFrame;
    private final Set<Integer> drawn = new LinkedHashSet<>();

    DrawnNodes(List<Integer> protagonists, int frames) {
        this.protagonists = Set.copyOf(protagonists);
        dotsPerFrame = Math.min(1500, MOST_DOTS / frames);
        drawn.addAll(protagonists);
    }

    int dotsPerFrame() {
        return dotsPerFrame;
    }

    /** Whether a node is drawn, if about so many of so many are to be. The choice is the same from frame to frame. */
    boolean includes(int node, int wanted, int among) {
        boolean included = protagonists.contains(node) || Coins.seeded(node).fraction() * among < wanted;
        if (included) {
            drawn.add(node);
        }
        return included;
    }

    ObjectNode names(IntFunction<Optional<String>> nameOf) {
        ObjectNode names = Json.object();
        drawn.stream()
                .limit(MOST_NAMES)
                .forEach(node -> nameOf.apply(node)
                        .ifPresent(name -> names.put(
                                node.toString(),
                                name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "…" : name)));
        return names;
    }
}
