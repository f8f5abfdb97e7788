package scr.plugin.basics;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;

/** Closed and open populations, fixed and moving centres, entry and survival. */
public final class BasicsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(
                new ClosedPopulation.Kind(),
                new OpenPopulation.Kind(),
                new ClosedPoissonPopulation.Kind(),
                new OpenPoissonPopulation.Kind(),
                new StaticMovement.Kind(),
                new IndependentMovement.Kind(),
                new GaussianMovement.Kind(),
                new EntryRecruitment.Kind(),
                new ExpectedRecruitment.Kind(),
                new ProbabilitySurvival.Kind(),
                new SeenLastSession(),
                PopulationPieces.SERVICE,
                HabitatStepFactory.SERVICE,
                RowRuns.SERVICE);
    }
}
