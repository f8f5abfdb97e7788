package scr.core.compose;

import java.util.Map;
import scr.api.data.Table;
import scr.api.model.Sessions;
import scr.core.formula.AssumedCovariate;

/**
 * How the model of a forecast differs from the one that was fitted.
 *
 * @param spareSlots how many more animals it can hold
 * @param interval the time between any two sessions, or NaN for the study's own times
 * @param covariates the values assumed for covariates of the sessions or of the habitat, by name
 */
public record ModelOverrides(int spareSlots, double interval, Map<String, AssumedCovariate> covariates) {
    static final ModelOverrides AS_FITTED = new ModelOverrides(0, Double.NaN, Map.of());

    Sessions clock(Sessions study) {
        return Double.isNaN(interval) ? study : new Even(study, interval);
    }

    private record Even(Sessions study, double every) implements Sessions {
        @Override
        public int count() {
            return study.count();
        }

        @Override
        public String label(int t) {
            return study.label(t);
        }

        @Override
        public double interval(int t) {
            return every;
        }

        @Override
        public int[] of(Table table) {
            return study.of(table);
        }
    }
}
