package scr.plugin.robustdesign;

import java.util.Map;
import java.util.Set;
import scr.api.data.Table;
import scr.testkit.Designs;
import scr.testkit.Fault;
import scr.testkit.ModelContract;

/** A closed population in multi-catch traps of unequal effort, with both behavioural responses. */
class MultiCatchContractTest extends ModelContract {
    @Override
    protected String model() {
        return """
                habitat.grid = "habitat.csv"
                population.augment = 30
                detection = { type = "half-normal", lambda0 = "~ night + seen_before() + seen_here_before()" }
                survey.traps = { type = "multi-catch", detectors = "detectors.csv", effort = "effort.csv" }

                [priors]
                psi = "beta(6, 4)"
                lambda0 = "lognormal(-1, 0.3)"
                "lambda0.night" = "normal(0, 0.4)"
                "lambda0.seen_before" = "normal(-0.5, 0.4)"
                "lambda0.seen_here_before" = "normal(1, 0.4)"
                sigma = "lognormal(-0.3, 0.2)"
                """;
    }

    @Override
    protected Map<String, Table> tables() {
        Table.Builder effort = Table.builder("effort.csv", "detector", "occasion", "effort", "night");
        for (int occasion = 1; occasion <= 4; occasion++) {
            for (int trap = 1; trap <= 16; trap++) {
                effort.row("d" + trap, occasion, (trap + occasion) % 4 / 2.0, occasion % 2);
            }
        }
        Map<String, Table> tables = Designs.small();
        tables.put("effort.csv", effort.build());
        return tables;
    }

    @Override
    protected Set<Fault> faults() {
        return Set.of(Fault.WRONG_RATIO);
    }
}
