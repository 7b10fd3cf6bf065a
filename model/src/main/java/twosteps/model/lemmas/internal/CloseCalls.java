package twosteps.model.lemmas.internal;

import java.util.Optional;
import java.util.stream.Stream;
import twosteps.model.lemmas.Round;

/**
 * How near a quantity has come to its limit in one run, from the newest round back. A long run's rounds are taken in
 * stretches, so that its memory stays bounded.
 *
 * @param round the first of the newest stretch
 * @param value the closest call of that stretch
 * @param latest that of the newest round alone
 */
public record CloseCalls(Gauge gauge, int round, double value, Call latest, Optional<CloseCalls> before) {
    private static final int MOST_STRETCHES = 500;

    /** A quantity, named in the plural, and the least or the most that it may be. */
    public record Gauge(String quantity, double limit, boolean isLeast) {
        /** How far a value is inside the limit; negative beyond it. */
        public double room(double value) {
            return isLeast ? value - limit : limit - value;
        }

        public double closer(double one, double other) {
            return isLeast ? Math.min(one, other) : Math.max(one, other);
        }
    }

    public record Call(int round, double value) {}

    static CloseCalls after(Optional<CloseCalls> soFar, Gauge gauge, Round now, double value) {
        int round = now.number() - now.number() % (1 + now.parameters().rounds() / MOST_STRETCHES);
        Call latest = new Call(
                now.number(),
                soFar.map(CloseCalls::latest)
                        .filter(call -> call.round() == now.number())
                        .map(call -> gauge.closer(value, call.value()))
                        .orElse(value));
        return soFar.filter(newest -> newest.round == round)
                .map(newest -> new CloseCalls(gauge, round, gauge.closer(value, newest.value), latest, newest.before))
                .orElseGet(() -> new CloseCalls(gauge, round, value, latest, soFar));
    }

    public Stream<CloseCalls> newestFirst() {
        return Stream.iterate(Optional.of(this), Optional::isPresent, each -> each.flatMap(CloseCalls::before))
                .map(Optional::orElseThrow);
    }

    /** The closest call from a round on, as the only one. */
    public Optional<CloseCalls> closestSince(int first) {
        return newestFirst()
                .takeWhile(each -> each.round >= first)
                .map(CloseCalls::value)
                .reduce(gauge::closer)
                .map(closest -> new CloseCalls(gauge, first, closest, latest, Optional.empty()));
    }
}
