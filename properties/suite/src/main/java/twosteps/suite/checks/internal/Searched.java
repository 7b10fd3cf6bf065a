package twosteps.suite.checks.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import twosteps.model.churn.Schedule;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.Variant;
import twosteps.suite.adversaries.Adversaries;
import twosteps.suite.internal.Field;
import twosteps.suite.internal.Json;
import twosteps.suite.internal.Words;
import twosteps.suite.runs.internal.Trial;
import twosteps.suite.search.internal.Search;
import twosteps.suite.settings.Settings;
import twosteps.suite.settings.internal.Effective;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Profile;
import twosteps.suite.verdicts.Verdict;
import twosteps.suite.witnesses.Witness;

/**
 * Lets jqwik look for a case that breaks a deterministic statement, and shrink it.
 *
 * @param situations what must have arisen for a pass to count
 */
public record Searched<C>(
        String method,
        Parameters own,
        Function<Parameters, Arbitrary<C>> cases,
        Judge<C> judge,
        Codec<C> codec,
        int tries,
        List<String> situations,
        boolean seesVariant)
        implements Check {

    private static final int SHRINK_STEPS = 5000;

    public Searched(
            String method,
            Parameters own,
            Function<Parameters, Arbitrary<C>> cases,
            Judge<C> judge,
            Codec<C> codec,
            int tries,
            List<String> situations) {
        this(method, own, cases, judge, codec, tries, situations, false);
    }

    public interface Judge<C> {
        Trial of(C instance, Parameters parameters, Variant variant);
    }

    @Override
    public String name() {
        return "search";
    }

    @Override
    public Parameters parameters(Settings settings) {
        return Effective.parameters(settings, own);
    }

    /** A search that brings a bare preset generates all that it needs itself. */
    @Override
    public boolean usesParameters() {
        return !own.overrides().isEmpty();
    }

    @Override
    public Finding run(Session session) {
        Settings settings = session.settings();
        Parameters parameters = parameters(settings);
        Finding interrupted = Finding.of(Verdict.INCONCLUSIVE, "interrupted", parameters);
        if (session.mustStop()) {
            return interrupted;
        }
        // jqwik cannot be stopped, but it soon runs out of cases that need no judging.
        Search.Outcome<C> outcome = new Search<>(
                        () -> cases.apply(parameters),
                        instance ->
                                session.mustStop() ? Trial.PASSED : judge.of(instance, parameters, settings.variant()),
                        settings.profile() == Profile.THOROUGH ? 10 * tries : tries,
                        SHRINK_STEPS,
                        settings.seed())
                .run();
        return outcome.found()
                .map(found -> refuted(found, parameters, settings.seed()))
                .orElseGet(() -> session.wasCutShort() ? interrupted : passed(outcome, parameters));
    }

    private Finding refuted(Search.Counterexample<C> found, Parameters parameters, long seed) {
        Schedule moves = codec.moves(found.instance());
        String adversary = moves.moveCount() == 0 ? Adversaries.NONE.name() : "generated schedule";
        Finding.Proof proof = new Finding.Proof(
                adversary, seed, moves, codec.write(found.instance()).toString(), found.failure());
        return new Finding(Verdict.REFUTED, found.failure().toString(), parameters, Optional.of(proof));
    }

    private Finding passed(Search.Outcome<C> outcome, Parameters parameters) {
        String passed = Words.count(outcome.tried(), "generated case") + " pass";
        return Finding.neverArose(situations, outcome.situations())
                .map(gap -> Finding.of(Verdict.INCONCLUSIVE, passed + ", but " + gap, parameters))
                .orElseGet(() -> Finding.of(
                        Verdict.SUPPORTED, passed + Finding.situations(situations, outcome.situations()), parameters));
    }

    @Override
    public Optional<Failure> replay(Witness witness, Consumer<String> story) {
        C instance =
                codec.read(new Field("instance", Json.parse(witness.instance()).node()), witness);
        codec.tell(instance).forEach(story);
        return judge.of(instance, witness.parameters(), witness.variant()).failure();
    }
}
