package twosteps.benchmarks;

import java.util.List;
import twosteps.suite.Checker;
import twosteps.suite.Claims;
import twosteps.suite.Hunt;
import twosteps.suite.settings.Settings;
import twosteps.suite.verdicts.Reading;

/** Hunts in settings where short adversaries, written for the purpose, are known to win. */
final class Hunts {
    private static final int SEEDS = 5;

    private Hunts() {}

    private record Setting(String claim, String overrides) {}

    static void all() {
        for (Setting setting : List.of(
                new Setting("overlay-intact", "late=1"),
                new Setting("overlay-intact", "bootstrap=30"),
                new Setting("overlay-intact", "content-late=33"),
                new Setting("fresh-connected", ""),
                new Setting("fresh-connected", "tau=650"),
                new Setting("overlay-intact", "late=1,c=2.9,kappa=1"))) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                hunt(setting, seed);
            }
        }
        hunt(new Setting("overlay-intact", ""), 1);
    }

    private static void hunt(Setting setting, int seed) {
        long start = System.nanoTime();
        Hunt hunt = new Checker(Settings.defaults().set(setting.overrides()).withSeed(seed))
                .hunt(Claims.named(setting.claim()), Reading.PRINTED);
        Benchmarks.report(
                "hunt %s [%s], seed %d: %.0f s, %d candidates, %d moves; %s",
                setting.claim(),
                setting.overrides(),
                seed,
                (System.nanoTime() - start) / 1e9,
                hunt.candidates(),
                hunt.moves().size(),
                hunt);
    }
}
