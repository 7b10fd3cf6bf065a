package twosteps.model.lemmas.internal.events;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import twosteps.model.design.Overlay;
import twosteps.model.internal.Words;
import twosteps.model.lemmas.internal.CaseEvent;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.ring.Point;

/** What Lemma 12 takes from Definition 4, and an overlay must bring along: λ hops lead to within 2^−λ of the target. */
public record Route(Overlay overlay, int lambda, Point start, Point target) {
    public static final CaseEvent<Route> ENDS_NEAR_ITS_TARGET = new CaseEvent<>(Route.class, Route::arrival);

    private Trial arrival() {
        Point end = overlay.after(start, target, lambda, lambda);
        return Trial.PASSED.failingIf(
                end.distanceTo(target) > Point.RING >>> lambda,
                () -> Violation.of(
                        "misses-target",
                        "the route from " + start + " to " + target + " ends at " + end + ", which is "
                                + Words.number(Math.scalb(new Point(end.distanceTo(target)).fraction(), lambda))
                                + " times 2^−λ away"));
    }

    @Override
    public String toString() {
        return IntStream.rangeClosed(0, lambda)
                .mapToObj(hops -> overlay.after(start, target, hops, lambda).toString())
                .collect(Collectors.joining(" → ", "the route to " + target + ": ", ""));
    }
}
