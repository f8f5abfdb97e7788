package scr.core.compose;

import java.util.Map;
import java.util.function.UnaryOperator;
import scr.api.data.Column;
import scr.api.data.Table;
import scr.api.model.Covariate;
import scr.api.model.Sessions;

/**
 * How a copy of a model differs from the one that was fitted.
 *
 * @param spareSlots how many more animals it can hold
 * @param interval the time between any two sessions, or NaN for the study's own times
 * @param covariates may give other values to a covariate of the sessions or of the habitat
 */
record ModelOverrides(int spareSlots, double interval, UnaryOperator<Covariate> covariates) {
    static final ModelOverrides NONE = new ModelOverrides(0, Double.NaN, UnaryOperator.identity());

    Sessions sessions(Sessions study) {
        return Double.isNaN(interval) ? study : new EvenSessions(study, interval);
    }

    private record EvenSessions(Sessions study, double every) implements Sessions {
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

        @Override
        public Map<String, Column> covariates() {
            return study.covariates();
        }
    }
}
