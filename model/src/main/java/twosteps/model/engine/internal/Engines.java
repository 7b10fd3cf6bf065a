package twosteps.model.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import twosteps.model.BadInputException;
import twosteps.model.chance.Coins;
import twosteps.model.design.Link;
import twosteps.model.design.Overlay;
import twosteps.model.design.Scheme;
import twosteps.model.engine.Engine;
import twosteps.model.overlay.internal.Links;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.model.protocol.internal.Variants;
import twosteps.model.ring.Point;

/** What the fast engines take for granted, and so must refuse to do without. */
public final class Engines {
    private static final int ROUTES_TRIED = 256;

    private Engines() {}

    public static void requireAble(Engine engine, Parameters parameters, Variant variant) {
        Variants.requireFor(parameters, variant);
        if (engine == Engine.REFERENCE) {
            return;
        }
        if (Variants.needsTheReferenceEngine(variant)) {
            throw new BadInputException("the variant " + variant.key() + " runs on the reference engine only");
        }
        if (engine == Engine.LARGE && parameters.scheme() != Scheme.TWO_STEP) {
            throw new BadInputException(
                    "the large engine plays only the paper's protocol; run one-step on the swarm engine, with a smaller n or tau");
        }
        faultOfTheOverlay(parameters).ifPresent(fault -> {
            throw new BadInputException("the " + engine.key() + " engine rests on Lemmas 5 and 12, and " + fault
                    + "; 'check' gives a witness, and --engine reference plays it as it is");
        });
    }

    /** The fast engines never look at a single edge, so they rest on Lemmas 5 and 12. */
    public static Optional<String> faultOfTheOverlay(Parameters parameters) {
        if (Overlay.builtIn().contains(parameters.overlay())) {
            return Optional.empty();
        }
        List<Link> links = parameters.overlay().links(parameters.lambda());
        return links.stream()
                .filter(link -> !keepsSwarmsAdjacent(link, links))
                .findFirst()
                .map(link -> "the arcs around " + link + " do not hold the next swarm")
                .or(() -> Optional.of("a route misses its target").filter(miss -> someRouteMisses(parameters)))
                .map(fault -> "in the overlay " + parameters.overlay() + " " + fault);
    }

    private static boolean keepsSwarmsAdjacent(Link link, List<Link> links) {
        return links.stream()
                        .filter(other -> Links.areOneFamily(link, other) && other.reach() >= 1 + 1.0 / link.divisor())
                        .map(Link::offset)
                        .distinct()
                        .count()
                == link.divisor();
    }

    private static boolean someRouteMisses(Parameters parameters) {
        int lambda = parameters.lambda();
        return IntStream.range(0, ROUTES_TRIED).mapToObj(Coins::seeded).anyMatch(coins -> {
            Point target = Point.wrapping(coins.at(0).bits());
            return parameters
                            .overlay()
                            .after(Point.wrapping(coins.bits()), target, lambda, lambda)
                            .distanceTo(target)
                    > Point.RING >>> lambda;
        });
    }
}
