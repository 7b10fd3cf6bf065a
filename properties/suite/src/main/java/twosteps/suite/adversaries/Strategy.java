package twosteps.suite.adversaries;

import java.util.function.Supplier;
import twosteps.model.churn.Adversary;
import twosteps.model.churn.Schedule;

/** A named kind of adversary. Every run gets a new instance, so nothing that one remembers reaches another. */
public final class Strategy {
    private final String name;
    private final String description;
    private final Supplier<? extends Adversary> factory;

    private Strategy(String name, String description, Supplier<? extends Adversary> factory) {
        this.name = name;
        this.description = description;
        this.factory = factory;
    }

    public static Strategy of(String name, String description, Supplier<? extends Adversary> factory) {
        return new Strategy(name, description, factory);
    }

    public static Strategy of(String name, Schedule schedule) {
        return new Strategy(name, "a fixed schedule of " + schedule.moveCount() + " moves", () -> schedule);
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public Adversary newAdversary() {
        return factory.get();
    }

    @Override
    public String toString() {
        return name;
    }
}
