package scr.plugin.splines;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.model.Basis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Parameter;
import scr.api.model.Rate;
import scr.api.model.Settings;
import scr.api.model.Term;

/** The term {@code s()}: a thin-plate spline of one or two covariates, whose wiggliness is estimated. */
final class SplineTerm implements Term {
    private static final int[] USUAL_DIMENSION = {10, 20};
    private static final int MOST_DIMENSION = 100;

    @Override
    public String name() {
        return "s";
    }

    @Override
    public String summary() {
        return "A smooth function of one or two covariates: linear slopes, and a thin-plate spline whose SD is estimated.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text("of", "A numeric covariate."),
                Key.text("and", "A second one, as in s(x, y)."),
                Key.number(
                        "k",
                        "The most degrees of freedom, counting the intercept; 10 for one covariate and 20 for two."));
    }

    @Override
    public Covariate create(Context context, Host host) {
        Settings call = context.settings();
        List<Covariate> arguments = Stream.of("of", "and")
                .filter(key -> key.equals("of") || call.has(key))
                .map(key -> argument(call, key, host))
                .toList();
        String label = "s(" + arguments.stream().map(Covariate::name).collect(Collectors.joining(", ")) + ")";
        // A map's two axes share their unit, so that a spline of them is the same in every direction.
        boolean isotropic =
                arguments.stream().map(Covariate::name).sorted().toList().equals(List.of("x", "y"));
        KnotLayout layout = new KnotLayout(host.values(arguments), isotropic);
        int least = arguments.size() + 2;
        int most = Math.min(MOST_DIMENSION, layout.distinct());
        if (most < least || layout.isCollinear()) {
            throw call.error(
                    "of",
                    label + " has too few different values for a curve"
                            + (arguments.size() > 1 ? ", or they lie on a line." : "."),
                    "Write the covariates without s().");
        }
        int k = call.integer("k", Math.min(most, USUAL_DIMENSION[arguments.size() - 1]));
        if (k < least || k > most) {
            throw call.error(
                    "k", label + " has k = " + k + ".", "Give a whole number from " + least + " to " + most + ".");
        }

        String stem = host.rate().name() + ".s";
        ThinPlateBasis functions = new ThinPlateBasis(layout, k);
        List<Parameter> coefficients = new ArrayList<>();
        for (Covariate argument : arguments) {
            coefficients.add(context.parameter(Rate.real(
                    stem + "." + argument.name(), "linear part of " + label + ", per SD of " + argument.name(), 0, 2)));
        }
        Parameter sd = context.parameter(
                Rate.positive(stem + ".sd", "SD of the curved part of " + label + ", on the link scale", 0.5, 1));
        List<Parameter> curved = context.latents(
                stem + ".b",
                IntStream.rangeClosed(1, k - 1 - arguments.size())
                        .mapToObj(Integer::toString)
                        .toList());
        context.add(new SmoothnessPrior(sd, curved));
        coefficients.addAll(curved);
        context.describe(label + " in " + host.rate().name() + " is a thin-plate spline with " + k
                + " knots, and averages 0 over the data.");
        return new Spline(arguments, List.copyOf(coefficients), functions);
    }

    private static Covariate argument(Settings call, String key, Host host) {
        Covariate covariate = host.covariate(call.text(key));
        if (!covariate.levels().isEmpty()) {
            throw call.error(
                    key,
                    "s() needs numbers, but '" + covariate.name() + "' is a factor.",
                    "Use a column of numbers. The size of the basis is written k = 6.");
        }
        return covariate;
    }

    private record Spline(List<Covariate> arguments, List<Parameter> coefficients, ThinPlateBasis functions)
            implements Basis {
        @Override
        public String name() {
            return "s";
        }

        @Override
        public double function(int k, double[] x) {
            return functions.at(x)[k];
        }
    }
}
