package scr.plugin.robustdesign;

import java.util.Set;
import scr.api.data.Table;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** The conditioned first-capture model, with dispersal on a ragged habitat and a third of the sexes unknown. */
class FirstCaptureContractTest extends ModelContract {
    @Override
    protected String model() {
        return """
                habitat.grid = "habitat.csv"
                movement.type = "exponential"
                survival.phi = "~ 0 + sex"
                detection = { type = "half-normal", lambda0 = "~ sex" }
                survey.traps = { type = "multi-catch", detectors = "detectors.csv", occasions = 3 }
                truth.marked = [10, 4, 4, 0]

                [population]
                type = "first-capture"
                sessions = "sessions.csv"
                traits.sex = "categorical(F, M)"

                [priors]
                "sex.proportion" = "beta(5, 5)"
                lambda0 = "lognormal(-0.7, 0.3)"
                "lambda0.sex" = "normal(-1.2, 0.3)"
                sigma = "lognormal(-0.3, 0.15)"
                distance = "lognormal(0, 0.4)"
                phi = "beta(6, 3)"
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
        return 8;
    }

    @Override
    protected Set<Fault> faults() {
        return Set.of(Fault.WRONG_RATIO);
    }
}
