package twosteps.suite.internal.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import twosteps.model.BadInputException;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.internal.Json;
import twosteps.suite.settings.Progress;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;
import twosteps.suite.verdicts.Tally;

class CampaignFolderTest {
    private static final ObjectNode CAMPAIGN = Json.object().put("seed", "1");
    private static final Settings SETTINGS = Settings.defaults().set("n=128,tau=40,rounds=40");

    @TempDir
    Path folder;

    private static Tally run(Settings settings, RunControl control) {
        return new Checker(settings, control)
                .run(Claims.OVERLAY_INTACT, Reading.PRINTED, 200)
                .tally();
    }

    private static Settings stoppingAfter(long rounds, RunControl control, AtomicLong played) {
        return SETTINGS.withThreads(1).with(new Progress() {
            @Override
            public void advance(long steps) {
                if (played.addAndGet(steps) >= rounds) {
                    control.requestStop();
                }
            }
        });
    }

    @Test
    void aFolderWithoutLocksIsUsedWithAWarning() {
        List<String> told = new ArrayList<>();
        try (CampaignFolder unlocked = new CampaignFolder(folder, "build", file -> {
            throw new IOException("No locks available");
        })) {
            unlocked.start(Json.object().put("runs", "1"), told::add);
        }
        assertThat(told).singleElement().asString().contains("No locks available", "its own --out");
        assertThat(folder).isDirectoryContaining("glob:**.journal");
    }

    @Test
    void anInterruptedCampaignKeepsEveryFinishedRunAndResumesAfterThem() {
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            RunControl first = new RunControl(kept.start(CAMPAIGN, note -> {}), Optional.empty());
            assertThat(run(stoppingAfter(150 * 40, first, new AtomicLong()), first)
                            .runs())
                    .isEqualTo(150);
            assertThat(first.wasCutShort()).isTrue();
            assertThatThrownBy(() -> new CampaignFolder(folder, "a"))
                    .hasMessageContaining("another campaign is running");
        }

        assertThat(runsPlayedOnResuming()).isEqualTo(50);
    }

    @Test
    void aCrashWithinABatchOfSlowRunsLosesOnlyTheLastOfThem() {
        AtomicLong rounds = new AtomicLong();
        Settings crashing = SETTINGS.withThreads(1).with(new Progress() {
            @Override
            public void advance(long steps) {
                long played = rounds.addAndGet(steps);
                if (played == 3 * 40) {
                    new CompletableFuture<>()
                            .completeOnTimeout("", Campaign.LONGEST_UNKEPT.toMillis() + 100, TimeUnit.MILLISECONDS)
                            .join();
                } else if (played == 5 * 40) {
                    throw new IllegalStateException("crash");
                }
            }
        });
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            RunControl first = new RunControl(kept.start(CAMPAIGN, note -> {}), Optional.empty());
            assertThatThrownBy(() -> run(crashing, first)).hasMessage("crash");
        }

        assertThat(runsPlayedOnResuming()).isBetween(196L, 197L);
    }

    private long runsPlayedOnResuming() {
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            RunControl resumed = new RunControl(kept.resume(CAMPAIGN, note -> {}), Optional.empty());
            AtomicLong played = new AtomicLong();

            assertThat(run(stoppingAfter(Long.MAX_VALUE, resumed, played), resumed))
                    .usingRecursiveComparison()
                    .isEqualTo(run(SETTINGS, new RunControl()));
            return played.get() / 40;
        }
    }

    @Test
    void onlyFinishedJournalsAreClearedAway() {
        List<String> notes = new ArrayList<>();
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            kept.start(CAMPAIGN, notes::add);
            kept.start(Json.object().put("seed", "2"), notes::add);
            kept.finish(notes::add);
            kept.start(CAMPAIGN, notes::add);

            assertThat(notes).singleElement().asString().contains("--resume");
            assertThatThrownBy(() -> kept.resume(Json.object().put("seed", "2"), note -> {}))
                    .hasMessageEndingWith(
                            "has seed '1' where this command has '2'; restore the command and any edited file, or start again without --resume");
        }
    }

    @Test
    void aJournalThatCannotBeWrittenStopsTheCampaignWithAdvice() {
        assertThatThrownBy(() -> new JournalFile(folder).record("job", 0, Json.array()))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("continue with --resume");
    }

    private void appendByHand(String entry) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(entry.getBytes(StandardCharsets.UTF_8));
        Files.writeString(
                folder.resolve("any-name.journal"),
                String.format("%n%08x %s", crc.getValue(), entry),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
    }

    @Test
    void aJournalThatANewerVersionContinuedIsRefusedAndLeftAlone() throws IOException {
        appendByHand("{\"formatVersion\":1,\"campaign\":{\"seed\":\"1\"}}");
        appendByHand("{\"formatVersion\":2}");
        appendByHand("{\"finished\":true}");
        String before = Files.readString(folder.resolve("any-name.journal"));
        ObjectNode other = Json.object().put("seed", "2");

        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            assertThatThrownBy(() -> kept.resume(CAMPAIGN, note -> {})).hasMessageContaining("update Twosteps");
            assertThatThrownBy(() -> kept.resume(other, note -> {})).hasMessageContaining("update Twosteps");
            assertThatThrownBy(() -> kept.start(CAMPAIGN, note -> {})).hasMessageContaining("update Twosteps");
            kept.start(other, note -> {});
        }

        assertThat(folder.resolve("any-name.journal")).hasContent(before);
    }

    @Test
    void aJournalWithoutAWholeLineIsCalledDamaged() throws IOException {
        Files.writeString(folder.resolve("torn.journal"), "\n00000000 {\"formatVer");

        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            assertThatThrownBy(() -> kept.resume(CAMPAIGN, note -> {})).hasMessageContaining("empty or damaged");
        }
    }

    @Test
    void aFinishedJournalThatWasTakenUpAgainIsUnfinished() {
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            kept.start(CAMPAIGN, note -> {});
            kept.finish(note -> {});
            kept.resume(CAMPAIGN, note -> {}).record("job", 0, Json.array());
            kept.start(Json.object().put("seed", "2"), note -> {});

            assertThat(kept.resume(CAMPAIGN, note -> {}).batchesOf("job")).hasSize(1);
        }
    }

    @Test
    void anOptionThatIsNewAndUnsetHidesNoJournalAndBatchesThatFitNoJobArePointedOut() {
        List<String> notes = new ArrayList<>();
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            kept.start(CAMPAIGN, notes::add).record("job", 0, Json.array());

            assertThat(kept.resume(CAMPAIGN.deepCopy().put("novelty", ""), notes::add)
                            .batchesOf("job"))
                    .hasSize(1);
            kept.finish(notes::add);
            assertThat(notes).isEmpty();

            assertThat(kept.resume(CAMPAIGN, notes::add).batchesOf("changed job"))
                    .isEmpty();
            kept.finish(notes::add);
            assertThat(notes).singleElement().asString().endsWith("not counted.");
        }
    }

    @Test
    void startingAgainWithAnotherBuildDropsTheOldBatches() {
        List<String> notes = new ArrayList<>();
        try (CampaignFolder kept = new CampaignFolder(folder, "faulty")) {
            Journal first = kept.start(CAMPAIGN, note -> {});
            first.record("job", 0, Json.array());
            first.record("job", 1, Json.array());
        }
        try (CampaignFolder kept = new CampaignFolder(folder, "mended")) {
            kept.start(CAMPAIGN, note -> {}).record("job", 0, Json.array());

            assertThat(kept.resume(CAMPAIGN, notes::add).batchesOf("job")).hasSize(1);
            assertThat(notes).isEmpty();
        }
    }

    @Test
    void aRestartReplacesTheBatchesThatItPlaysAgainAndAnotherBuildIsPointedOut() {
        List<String> notes = new ArrayList<>();
        try (CampaignFolder kept = new CampaignFolder(folder, "a")) {
            Journal first = kept.start(CAMPAIGN, note -> {});
            first.record("job", 0, Json.array().add("old"));
            first.record("job", 1, Json.array().add("kept"));
            kept.start(CAMPAIGN, note -> {}).record("job", 0, Json.array().add("new"));

            assertThat(kept.resume(CAMPAIGN, notes::add).batchesOf("job"))
                    .extracting(batch -> batch.node().get(0).asText())
                    .containsExactly("new", "kept");
            assertThat(notes).isEmpty();
        }
        try (CampaignFolder kept = new CampaignFolder(folder, "b")) {
            assertThat(kept.resume(CAMPAIGN, notes::add).batchesOf("job")).hasSize(2);
            assertThat(notes).singleElement().asString().startsWith("Another build");
        }
    }
}
