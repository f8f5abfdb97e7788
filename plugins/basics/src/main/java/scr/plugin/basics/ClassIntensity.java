package scr.plugin.basics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.model.Predictor;
import scr.support.model.InputGraph;
import scr.support.model.TraitClasses;
import scr.support.stats.LogSums;

/**
 * Centres whose intensity differs between classes of animals, as under {@code ~ cover:sex}: class k has the share
 * pi<sub>k</sub> of the population, and its centres follow exp(eta(s, k)) / Z<sub>k</sub>.
 */
final class ClassIntensity implements Intensity {
    private final Context context;
    private final Predictor predictor;

    private final CellIntensity[] byClass;
    private final double[][] mixtures;
    private final long[] mixed;
    private @Nullable TraitClasses classes;
    private Parameter[] proportions = {};

    ClassIntensity(Context context, Predictor predictor, List<Covariate> classifiers) {
        this.context = context;
        this.predictor = predictor;

        byClass = new CellIntensity[(int) TraitClasses.count(classifiers)];
        Arrays.setAll(
                byClass,
                k -> new CellIntensity(
                        context, predictor, (cell, t) -> classes().at(k, context.habitat(), cell, t)));
        mixtures = new double[context.sessions().count()][];
        mixed = new long[mixtures.length];
        context.onStart(() -> {
            classes = new TraitClasses(context.lives(), classifiers);
            proportions = new InputGraph().find(classes, Parameter.class).toArray(new Parameter[0]);
        });
    }

    private TraitClasses classes() {
        return Objects.requireNonNull(classes, "the lives are not there yet");
    }

    private CellIntensity of(Life life) {
        return byClass[classes().classOf(covariate -> life.trait(covariate.traitIndex()))];
    }

    /**
     * Returns log 1 / sum(pi<sub>k</sub> / Z<sub>k</sub>). With that total, the classes add up to the intercept
     * wherever the covariates are 0.
     */
    double logSum(int t) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < byClass.length; k++) {
            sum = LogSums.of(sum, Math.log(classes().share(k)) - byClass[k].logSum(t));
        }
        return -sum;
    }

    @Override
    public List<Input> inputs() {
        return Stream.<Input>concat(Stream.of(predictor), Stream.ofNullable(classes))
                .toList();
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public long version() {
        long sum = predictor.version();
        for (Parameter proportion : proportions) {
            sum += proportion.version();
        }
        return sum;
    }

    /** Returns those of all classes together. */
    @Override
    public double[] shares(int t) {
        if (mixtures[t] == null || mixed[t] != version()) {
            double[] sum = new double[context.habitat().cells()];
            for (int k = 0; k < byClass.length; k++) {
                double weight = classes().share(k);
                double[] own = byClass[k].shares(t);
                Arrays.setAll(sum, cell -> sum[cell] + weight * own[cell]);
            }
            mixtures[t] = sum;
            mixed[t] = version();
        }
        return mixtures[t];
    }

    @Override
    public Optional<double[]> shares(Life life, int t) {
        return of(life).shares(life, t);
    }

    @Override
    public double logDensity(Life life, int t) {
        return of(life).logDensity(life, t);
    }

    @Override
    public void draw(Life.Draft life, int t, RandomGenerator random) {
        of(life).draw(life, t, random);
    }
}
