package scr.plugin.traits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Parameter;
import scr.api.model.Rate;
import scr.plugin.traits.IndividualTables.Entry;
import scr.support.model.FunctionNodes;

/** A continuous individual covariate: normal, lognormal or uniform in the population. */
final class ContinuousTrait extends IndividualCovariate {
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private static final int QUANTILES = 200;

    private final @Nullable Declaration declaration;
    private final boolean logged;
    private final boolean uniform;
    private final List<Parameter> parameters = new ArrayList<>();

    /** The two arguments as stated, or else the mean and SD on record, of logs for a lognormal. */
    private final double first;

    private final double second;
    private boolean modelled;

    ContinuousTrait(String name, @Nullable Declaration declaration, List<Column> columns) {
        super(name);
        this.declaration = declaration;
        logged = declaration != null && declaration.family().equals(Declaration.LOGNORMAL);
        uniform = declaration != null && declaration.family().equals(Declaration.UNIFORM);
        if (declaration != null && !declaration.arguments().isEmpty()) {
            first = declaration.number(0);
            second = declaration.number(1);
            return;
        }
        SummaryStatistics sample = new SummaryStatistics();
        for (Column column : columns) {
            IntStream.range(0, column.rows())
                    .filter(row -> !column.isMissing(row))
                    .mapToDouble(row -> scaled(column.number(row)))
                    .filter(Double::isFinite)
                    .forEach(sample::addValue);
        }
        first = sample.getN() > 0 ? sample.getMean() : 0;
        second = sample.getStandardDeviation() > 0 ? sample.getStandardDeviation() : 1;
    }

    private double scaled(double value) {
        return logged ? Math.log(value) : value;
    }

    @Override
    List<String> levels() {
        return List.of();
    }

    @Override
    double spread() {
        if (uniform) {
            return (second - first) / Math.sqrt(12);
        }
        return logged ? second * Math.exp(first) : second;
    }

    @Override
    double[] quantiles() {
        double[] shares = IntStream.range(0, QUANTILES)
                .mapToDouble(k -> (k + 0.5) / QUANTILES)
                .toArray();
        if (uniform) {
            return Arrays.stream(shares)
                    .map(share -> first + share * (second - first))
                    .toArray();
        }
        return Arrays.stream(shares)
                .map(share -> first + second * Math.sqrt(2) * Erf.erfInv(2 * share - 1))
                .map(value -> logged ? Math.exp(value) : value)
                .toArray();
    }

    @Override
    double parse(Entry entry) {
        double value = entry.column().number(entry.row());
        if ((logged && value <= 0) || (uniform && (value < first || value > second))) {
            throw InputException.at(
                    entry.location(),
                    "The value '" + entry.text() + "' of '" + name + "' is outside its stated distribution.",
                    "Correct it, write NA if it is unknown, or change the distribution under [population.traits].");
        }
        return value;
    }

    @Override
    void model(Context context, boolean latent) {
        modelled = latent;
        if (!latent) {
            return;
        }
        if (declaration == null) {
            throw context.settings()
                    .error(
                            "traits",
                            "The individual covariate '" + name + "' is a number, and is not known for every animal, "
                                    + "so it needs a distribution in the population.",
                            "Under [population.traits] write " + name + " = \"normal\" to estimate its mean and SD, "
                                    + "or \"normal(mean, sd)\" to state them; \"categorical\" if the numbers are codes.");
        }
        if (declaration.arguments().isEmpty()) {
            String of = (logged ? "log " : "") + name + " in the population";
            parameters.add(context.parameter(
                    Rate.real(name + (logged ? ".mu" : ".mean"), "mean of " + of, first, 5 * second)));
            parameters.add(context.parameter(Rate.positive(name + ".sd", "SD of " + of, second, 1)));
        }
        context.describe("In the population, " + name + " is " + declaration.family()
                + (parameters.isEmpty() ? "(" + String.join(", ", declaration.arguments()) + ")." : "."));
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(parameters);
    }

    private double mean() {
        return parameters.isEmpty() ? first : parameters.get(0).value();
    }

    private double sd() {
        return parameters.isEmpty() ? second : parameters.get(1).value();
    }

    @Override
    public double logDensity(Life life, int t) {
        if (!modelled) {
            return 0;
        }
        double value = life.trait(index);
        if (uniform) {
            return value >= first && value <= second ? -Math.log(second - first) : Double.NEGATIVE_INFINITY;
        }
        if (logged && value <= 0) {
            return Double.NEGATIVE_INFINITY;
        }
        double z = (scaled(value) - mean()) / sd();
        return -z * z / 2 - Math.log(logged ? sd() * value : sd()) - LOG_ROOT_TWO_PI;
    }

    @Override
    public double draw(Life life, RandomGenerator random) {
        if (uniform) {
            return first + (second - first) * random.nextDouble();
        }
        return natural(random.nextGaussian());
    }

    /** Returns a Gauss-Legendre rule for a uniform trait, and otherwise a Gauss-Hermite rule. */
    @Override
    public Optional<Nodes> quadrature(int order) {

        if (uniform) {
            GaussIntegrator rule = new GaussIntegratorFactory().legendre(order, first, second);
            return Optional.of(new FunctionNodes(order, rule::getPoint, k -> rule.getWeight(k) / (second - first)));
        }
        return Optional.of(FunctionNodes.normal(order, this::natural));
    }

    /** Returns the value that lies so many SDs above the mean, on the scale on which the trait is normal. */
    private double natural(double z) {
        double value = mean() + sd() * z;
        return logged ? Math.exp(value) : value;
    }
}
