package twosteps.model.lemmas;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntLists;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import twosteps.model.churn.Move;
import twosteps.model.churn.Roster;
import twosteps.model.engine.Break;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;
import twosteps.model.internal.Lazy;
import twosteps.model.lemmas.internal.Violation;
import twosteps.model.overlay.Lds;
import twosteps.model.parameters.Parameters;

/** The whole network at the end of one round, as only an observer can see it. */
public final class Round {
    private final Setup setup;
    private final World world;

    /** These two are worked out when first asked for, since many statements share a round. */
    private final Supplier<List<Integer>> fresh;

    private final Supplier<IntFunction<IntList>> sponsors;

    public Round(Setup setup, World world) {
        this.setup = setup;
        this.world = world;
        fresh = new Lazy<>(world::freshNodes);
        sponsors = new Lazy<>(world::sponsors);
    }

    public int number() {
        return world.round();
    }

    public Parameters parameters() {
        return setup.parameters();
    }

    /** Who left and who joined at its start. */
    public List<Move> moves() {
        return world.churn().moves();
    }

    /** The live nodes, with their ages. */
    public Roster roster() {
        return world.roster();
    }

    public int age(int node) {
        return roster().age(node, number());
    }

    /** It lists every node announced for it, also those that have left. */
    public Lds overlay() {
        return world.overlay();
    }

    /** Whether a node is live and has its place in the overlay. */
    public boolean isMember(int node) {
        return world.isMember(node);
    }

    public List<Integer> members() {
        return roster().nodes().stream().filter(this::isMember).toList();
    }

    /** The live nodes that joined in an earlier round and are not yet members. */
    public List<Integer> freshNodes() {
        return fresh.get();
    }

    /** The live members that have a node in their slots. */
    public List<Integer> sponsorsOf(int node) {
        return IntLists.unmodifiable(sponsors.get().apply(node));
    }

    /** The members whose tokens a fresh node or a host holds. */
    public List<Integer> tokensOf(int node) {
        return IntLists.unmodifiable(world.tokensOf(node));
    }

    /** The members that are asked to sponsor a node, by itself or by its host. */
    public List<Integer> askedFor(int node) {
        return IntLists.unmodifiable(world.connectsFor(node));
    }

    /** What went wrong in this round, which then is the last. */
    public Optional<Break> broken() {
        return world.broken();
    }

    public boolean isLast() {
        return world.isLast(parameters());
    }

    public World world() {
        return world;
    }

    public Setup setup() {
        return setup;
    }

    public Violation violation(String kind, String detail) {
        return new Violation(kind, OptionalInt.of(number()), detail);
    }
}
