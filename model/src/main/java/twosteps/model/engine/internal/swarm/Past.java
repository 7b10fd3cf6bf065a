package twosteps.model.engine.internal.swarm;

import java.util.Arrays;
import twosteps.model.parameters.Parameters;
import twosteps.model.protocol.internal.Timetable;

/** The stages of the last 2λ + 3 rounds, which is as far back as a message in flight reaches, each with its risk. */
final class Past {
    private final Parameters parameters;
    private final Stage[] stages;

    /** For each stage but the newest, the risk of the messages that started there. */
    private final Risk[] risks;

    private Past(Parameters parameters, Stage[] stages, Risk[] risks) {
        this.parameters = parameters;
        this.stages = stages;
        this.risks = risks;
    }

    static Past empty(Parameters parameters) {
        return new Past(parameters, new Stage[0], new Risk[0]);
    }

    Past then(Stage stage) {
        if (stages.length == 0) {
            return new Past(parameters, new Stage[] {stage}, risks);
        }
        Timetable timetable = new Timetable(parameters.lambda());
        int dropped = stages.length > timetable.dilation() ? 1 : 0;
        Stage[] nextStages = Arrays.copyOfRange(stages, dropped, stages.length + 1);
        Risk[] nextRisks = Arrays.copyOfRange(risks, dropped, stages.length);
        Hazard hazard = new Hazard(newest(), stage.members(), parameters);
        for (int i = 0; i < nextRisks.length - 1; i++) {
            nextRisks[i] = timetable.isLastSend(nextStages[i].round(), newest().round())
                    ? nextRisks[i].afterLastSend(hazard)
                    : nextRisks[i].afterForwarding(hazard);
        }
        nextRisks[nextRisks.length - 1] = Risk.afterFirstSend(hazard);
        nextStages[nextStages.length - 1] = stage;
        return new Past(parameters, nextStages, nextRisks);
    }

    Stage newest() {
        return stages[stages.length - 1];
    }

    Stage stage(int round) {
        return stages[round - stages[0].round()];
    }

    /** A bound on the probability that one given message, started in an earlier round, is lost by now. */
    double loss(int startRound) {
        return risks[startRound - stages[0].round()].loss();
    }
}
