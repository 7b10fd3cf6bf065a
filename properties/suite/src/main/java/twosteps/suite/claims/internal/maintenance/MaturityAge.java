package twosteps.suite.claims.internal.maintenance;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import twosteps.model.churn.Move;
import twosteps.model.engine.internal.World;
import twosteps.model.lemmas.Severity;
import twosteps.suite.checks.internal.Ground;
import twosteps.suite.checks.internal.Sampled;
import twosteps.suite.checks.internal.Standard;
import twosteps.suite.claims.internal.Definition;
import twosteps.suite.claims.internal.Statement;
import twosteps.suite.runs.internal.Event;
import twosteps.suite.runs.internal.Inspector;
import twosteps.suite.verdicts.Failure;

/** The text before Theorem 19: the age at which a node enters the overlay. */
final class MaturityAge extends Inspector {
    private static final String MATURED = "matured node";

    static final Definition CLAIM = Definition.erratum(
            "maturity-age",
            "Section 4",
            "The age of maturity",
            "maintenance.md",
            Severity.CONSTANT,
            "Even on the paper's timetable, a node that joins in an even round has no sponsor for that round's JOINs, and so is a member only at 2λ+4. Our JOIN timing adds two rounds to every age.",
            statement(2).noting("without our JOIN timing, a joiner of an even round would still wait until 2λ+4"),
            statement(5).noting("two of those rounds follow from our JOIN timing"));

    private final int youngest;
    private final Map<Integer, Integer> waitingSince = new TreeMap<>();

    private MaturityAge(int youngest) {
        this.youngest = youngest;
    }

    private static Statement statement(int extra) {
        return new Statement(
                "A node is mature, and so a member of the overlay, from the age of 2λ+" + extra + " or 2λ+"
                        + (extra + 1) + " on.",
                List.of(),
                new Sampled(
                        "runs",
                        "Every node that joins is followed until it is a member.",
                        Ground.LAB,
                        Event.of(setup -> new MaturityAge(2 * setup.parameters().lambda() + extra)),
                        new Standard.Never(
                                10,
                                "every joiner becomes a member at the age of 2λ+" + extra + " or 2λ+" + (extra + 1)),
                        List.of(MATURED)));
    }

    @Override
    public void see(World world) {
        world.churn().moves().stream()
                .filter(Move.Join.class::isInstance)
                .forEach(join -> waitingSince.put(join.node(), world.round()));
        waitingSince.keySet().removeIf(node -> !world.roster().contains(node));
        waitingSince.forEach((node, since) -> {
            int age = world.round() - since;
            boolean isMember = world.isMember(node);
            note(MATURED, isMember);
            failIf(
                    isMember ? age < youngest : age > youngest,
                    () -> Failure.inRound(
                            world.round(),
                            "wrong-age",
                            "node " + node + " is " + (isMember ? "already" : "not yet") + " a member at age " + age));
        });
        waitingSince.keySet().removeIf(world::isMember);
    }
}
