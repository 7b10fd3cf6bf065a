package twosteps.model.engine.internal.swarm;

import twosteps.model.engine.internal.Setup;
import twosteps.model.engine.internal.World;

/** The swarm engine's view of ideal rounds. */
final class Stages {
    private Stages() {}

    static Stage of(World world, Setup setup) {
        return of(world, setup, BlindSpots.NONE);
    }

    static Stage of(World world, Setup setup, BlindSpots gaps) {
        return new Stage(
                world.round(),
                new Members(world.overlays().current(), world.roster()),
                world.overlays().ahead().lds(),
                world.overlays().isHandover(),
                gaps,
                gaps,
                setup.nodeCoins(world.round()));
    }
}
