package scr.plugin.basics;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Survival;
import scr.support.model.InputGraph;
import scr.support.model.TraitClasses;

/**
 * Expected abundance and recruits in each session, as functions of the parameters alone: R<sub>t+1</sub> = gamma x
 * interval x E<sub>t</sub>, and E<sub>t+1</sub> = phi E<sub>t</sub> + R<sub>t+1</sub>. Classes of animals that differ
 * in survival are followed apart.
 */
final class ExpectedAbundance implements Input {
    /** Keeps the recursion finite at parameters that the data rule out anyway. */
    private static final double MOST = 1e100;

    private final Context context;
    private final PoissonDensity density;
    private final Survival survival;
    private final Predictor gamma;
    private final List<Covariate> classifiers;
    private final double[] abundance;
    private final double[] recruits;
    private final Point point = new Point();
    private @Nullable TraitClasses classes;
    /** One animal of each class. */
    private Life[] members = {};

    private Parameter[] parameters = {};
    private double[] shares = {};
    private double[] byClass = {};
    private long version = Long.MIN_VALUE;

    private ExpectedAbundance(
            Context context, PoissonDensity density, Survival survival, Predictor gamma, List<Covariate> classifiers) {
        this.context = context;
        this.density = density;
        this.survival = survival;
        this.gamma = gamma;
        this.classifiers = classifiers;
        abundance = new double[context.sessions().count()];
        recruits = new double[abundance.length];
        context.onStart(this::start);
    }

    /**
     * Returns it if it has this closed form: gamma varies by session at most, and survival by session and by traits
     * that have levels.
     */
    static Optional<ExpectedAbundance> of(Context context, PoissonDensity density, Survival survival, Predictor gamma) {
        if (!Set.of(Axis.SESSION).containsAll(gamma.axes())
                || !survival.inputs().stream()
                        .allMatch(input -> input instanceof Predictor predictor
                                && Set.of(Axis.SESSION, Axis.TRAIT).containsAll(predictor.axes()))) {
            return Optional.empty();
        }
        List<Covariate> covariates = survival.inputs().stream()
                .flatMap(input -> ((Predictor) input).covariates().stream())
                .toList();
        return TraitClasses.classifiers(covariates)
                .map(classifiers -> new ExpectedAbundance(context, density, survival, gamma, classifiers));
    }

    private void start() {
        TraitClasses found = new TraitClasses(context.lives(), classifiers);
        classes = found;
        members = new Life[found.size()];
        for (int t = 0; t < abundance.length; t++) {
            for (int k = 0; k < members.length; k++) {
                members[k] = found.at(k, context.habitat(), 0, t).life();
            }
        }
        shares = new double[members.length];
        byClass = new double[members.length];
    }

    @Override
    public List<Input> inputs() {
        return Stream.<Input>concat(Stream.of(density, survival, gamma), Stream.ofNullable(classes))
                .toList();
    }

    double abundance(int t) {
        update();
        return abundance[t];
    }

    double recruits(int t) {
        update();
        return recruits[t];
    }

    private void update() {
        if (version == Long.MIN_VALUE) {
            parameters = new InputGraph().find(this, Parameter.class).toArray(new Parameter[0]);
        }
        long now = 0;
        for (Parameter parameter : parameters) {
            now += parameter.version();
        }
        if (now == version) {
            return;
        }
        version = now;
        abundance[0] = Math.min(MOST, density.abundance(0));
        for (int k = 0; k < members.length; k++) {
            shares[k] = Objects.requireNonNull(classes).share(k);
            byClass[k] = shares[k] * abundance[0];
        }
        for (int t = 1; t < abundance.length; t++) {
            recruits[t] = Math.min(
                    MOST,
                    Math.min(MOST, gamma.value(point.atCell(0, t - 1)))
                            * context.sessions().interval(t - 1)
                            * abundance[t - 1]);
            abundance[t] = 0;
            for (int k = 0; k < members.length; k++) {
                byClass[k] = byClass[k] * survival.probability(members[k], t - 1, Survival.SURVIVES)
                        + shares[k] * recruits[t];
                abundance[t] += byClass[k];
            }
        }
    }
}
