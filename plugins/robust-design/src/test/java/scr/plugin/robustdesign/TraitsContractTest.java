package scr.plugin.robustdesign;

import java.util.Set;
import scr.api.data.Table;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** An open population with a latent factor of three levels and a latent number, in detection and in survival. */
class TraitsContractTest extends ModelContract {
    @Override
    protected String model() {
        return """
                habitat.grid = "habitat.csv"
                movement = { type = "exponential", distance = "~ size" }
                survival.phi = "~ size"
                detection = { type = "half-normal", sigma = "~ 0 + age" }
                survey.traps = { type = "multi-catch", detectors = "detectors.csv", occasions = 2 }

                [population]
                type = "open"
                sessions = "sessions.csv"
                augment = 24
                density = "~ gradient"
                traits = { age = "categorical(adult, old, young)", size = "normal" }

                [priors]
                psi = "beta(6, 6)"
                gamma = "beta(3, 9)"
                "density.gradient" = "normal(0.7, 0.3)"
                "size.mean" = "normal(0, 0.3)"
                "size.sd" = "lognormal(0, 0.2)"
                lambda0 = "lognormal(-0.7, 0.3)"
                sigma = "lognormal(-0.3, 0.3)"
                distance = "lognormal(-0.3, 0.3)"
                "distance.size" = "normal(0.3, 0.1)"
                phi = "beta(6, 3)"
                "phi.size" = "normal(1, 0.3)"
                """;
    }

    @Override
    protected Table observed(String key, Table simulated) {
        return Blanks.everyThird(key, simulated);
    }

    @Override
    protected int replicates() {
        return 100;
    }

    @Override
    protected int sweeps() {
        return 6;
    }

    @Override
    protected Set<Fault> faults() {
        return Set.of(Fault.WRONG_RATIO);
    }
}
