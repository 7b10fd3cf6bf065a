package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import java.util.OptionalInt;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Timetable;

/** The stages of the last 2λ + 3 rounds, which is as far back as a message in flight reaches, each with its risk. */
final class Past {
    private final Parameters parameters;
    private final Levels levels;
    private final Stage[] stages;
    private final ThinSwarms[] thin;

    /** For each stage but the newest, the risk of the messages that started there. */
    private final Risk[] risks;

    private final OptionalInt fewestLive;

    private Past(
            Parameters parameters,
            Levels levels,
            Stage[] stages,
            ThinSwarms[] thin,
            Risk[] risks,
            OptionalInt fewestLive) {
        this.fewestLive = fewestLive;
        this.levels = levels;
        this.parameters = parameters;
        this.stages = stages;
        this.thin = thin;
        this.risks = risks;
    }

    static Past empty(Parameters parameters, Levels levels) {
        return new Past(parameters, levels, new Stage[0], new ThinSwarms[0], new Risk[0], OptionalInt.empty());
    }

    Past then(Stage stage) {
        Timetable timetable = Timetable.of(parameters);
        int dropped = stages.length > timetable.dilation() ? 1 : 0;
        Stage[] nextStages = Arrays.copyOfRange(stages, dropped, stages.length + 1);
        ThinSwarms[] nextThin = Arrays.copyOfRange(thin, dropped, stages.length + 1);
        Risk[] nextRisks = Arrays.copyOfRange(risks, dropped, stages.length);
        nextStages[nextStages.length - 1] = stage;
        nextThin[nextThin.length - 1] = new ThinSwarms(stage, parameters);
        OptionalInt fewest = OptionalInt.empty();
        if (stages.length > 0) {
            Hazard hazard = new Hazard(newest(), stage.members(), parameters, levels);
            for (int i = 0; i < nextRisks.length - 1; i++) {
                nextRisks[i] = timetable.isLastSend(nextStages[i].round(), newest().round())
                        ? nextRisks[i].afterLastSend(hazard)
                        : nextRisks[i].afterForwarding(hazard);
            }
            nextRisks[nextRisks.length - 1] = Risk.afterFirstSend(hazard);
            fewest = OptionalInt.of(hazard.fewestLive());
        }
        return new Past(parameters, levels, nextStages, nextThin, nextRisks, fewest);
    }

    /** In a swarm of the newest round, unless that is the first. */
    OptionalInt fewestLive() {
        return fewestLive;
    }

    Stage newest() {
        return stages[stages.length - 1];
    }

    Stage stage(int round) {
        return stages[round - stages[0].round()];
    }

    ThinSwarms thinSwarms(int round) {
        return thin[round - stages[0].round()];
    }

    /** A bound on the probability that one given message, started in an earlier round, is lost by now. */
    double loss(int startRound) {
        return risks[startRound - stages[0].round()].loss();
    }

    /** The same for one that arrives now, at a live node. */
    double lossToALiveNode(int startRound) {
        return risks[startRound - stages[0].round()].lossToALiveNode();
    }

    /** The same by a later round before the arrival, for a message that meets no thin swarm. */
    double lossOutsideThinSwarms(int startRound, int round) {
        Risk risk = Risk.afterFirstSend(thinSwarms(startRound + 1).elsewhere());
        for (int next = startRound + 2; next <= round; next++) {
            risk = risk.afterForwarding(thinSwarms(next).elsewhere());
        }
        return risk.loss();
    }
}
