package twosteps.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.Fixtures;
import twosteps.model.churn.Schedule;
import twosteps.model.engine.internal.Footprint;
import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.Timeline;
import twosteps.model.engine.internal.World;
import twosteps.model.engine.internal.reference.ReferenceWorld;
import twosteps.model.parameters.Parameters;
import twosteps.model.parameters.Preset;

class FootprintTest {
    @Test
    void theEstimateOfCopiesIsAboveTheCountAndWithinTwiceOfIt() {
        Parameters parameters = Preset.TINY.parameters().with("n=24,c=0.7,r=2,tau=6,rounds=20");
        List<World> worlds =
                Fixtures.worlds(Timeline.start(Engine.REFERENCE, new Setup(parameters, 1)), Schedule.EMPTY);
        double copies = ((ReferenceWorld) worlds.get(19)).network().copies();

        assertThat(Footprint.copies(parameters) / parameters.rounds()).isBetween(copies, 2 * copies);
    }

    /** What decides whether a run is refused: the launcher allows up to 14 GiB. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SWARM     | LAB  | n=1048576,c=2           | 4   | 6
            SWARM     | LAB  | n=1048576,c=2,late=40   | 10  | 14
            SWARM     | LAB  | n=1048576,tau=40000     | 35  | 45
            LARGE     | PAPER | k=1                    | 8   | 12
            REFERENCE | TINY | k=1                     | 0.8 | 1.5
            REFERENCE | LAB  | k=1                     | 200 | 400
            """)
    void memoryIsEstimatedFromTheSizeAndFromWhatTheAdversaryIsYetToSee(
            Engine engine, Preset preset, String overrides, double least, double most) {
        assertThat(Footprint.bytes(engine, preset.parameters().with(overrides)) / 0x1p30)
                .isBetween(least, most);
    }
}
