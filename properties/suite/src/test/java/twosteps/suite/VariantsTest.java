package twosteps.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import twosteps.model.protocol.Variant;
import twosteps.suite.internal.checking.Catalogue;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Failure;
import twosteps.suite.witnesses.Witness;

@Tag("extended")
class VariantsTest {
    @ParameterizedTest
    @CsvSource({
        "PRINTED_BIT_ORDER, routing-dilation, off-trajectory",
        "PRINTED_OWN_POSITION, routing-dilation, off-trajectory",
        "PRINTED_JOIN_TIMING, handover-built, late-join",
        "PRINTED_CREATE, introducers, not-introduced",
        "PRINTED_MODULUS, sampling, wrong-recipient",
        "PRINTED_TOKEN_ORDER, fresh-connected, forgotten-node"
    })
    void eachPrintedVariantIsExplainedByAClaimWithAWitnessThatReplays(
            Variant variant, String id, String kind, @TempDir Path folder) {
        Settings settings = Settings.defaults().with(variant);
        Claim claim = Claims.named(id);

        Witness witness = Witness.read(new Checker(settings)
                .check(List.of(claim))
                .get(0)
                .witness()
                .orElseThrow()
                .saveIn(folder));

        assertThat(Catalogue.byId(claim.id()).respondsTo(settings)).isTrue();
        assertThat(Replay.of(witness).failure().map(Failure::kind)).contains(kind);
    }
}
