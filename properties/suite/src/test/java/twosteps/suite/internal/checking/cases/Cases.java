package twosteps.suite.internal.checking.cases;

import java.util.List;
import java.util.Optional;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.Engine;
import twosteps.model.lemmas.internal.Trial;
import twosteps.model.parameters.Preset;
import twosteps.model.protocol.Variant;
import twosteps.suite.Replay;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.internal.checking.GeneratedCases;
import twosteps.suite.internal.hunting.Search;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.witnesses.Witness;

/** Single cases and whole samples, put to the searches that the claims are defined by. */
final class Cases {
    private Cases() {}

    static GeneratedCases<?> search(String claim) {
        return (GeneratedCases<?>) Catalogue.byId(claim).printed().get(0);
    }

    /** Replays an instance as a user would write it, with single quotes for double ones. */
    static Optional<Failure> replay(String claim, Reading reading, String instance) {
        return Replay.of(witness(claim, reading, instance.replace('\'', '"'))).failure();
    }

    static Witness witness(String claim, Reading reading, String instance) {
        return new Witness(
                claim,
                reading,
                "search",
                Variant.NONE,
                Engine.SWARM,
                Preset.LAB.parameters(),
                "none",
                0,
                Schedule.EMPTY,
                instance,
                Failure.of("unknown", "written for a test"));
    }

    static <C> List<C> draw(GeneratedCases<C> search, int count, long seed) {
        return Search.draw(() -> search.cases().apply(search.own()), count, seed);
    }

    static <C> Trial judge(GeneratedCases<C> search, C instance) {
        return search.judge().of(instance, search.own(), Variant.NONE);
    }
}
