package scr.plugin.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Axis;
import scr.api.model.Basis;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.FormulaCompiler;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.model.Rate;
import scr.api.model.Scope;

/**
 * Gives each product of a formula its coefficients, by R's treatment contrasts: a factor loses its baseline if the
 * rest of its product is already in the model. Levels at which the predictor is never evaluated get no coefficient.
 */
final class TreatmentContrasts {
    private static final int MOST_COMBINATIONS = 20_000;

    /** The SD of a slope's default prior, for a covariate whose own SD is 1. */
    private static final double SLOPE_SD = 2;

    private final Rate rate;
    private final Scope scope;
    private final String block;
    private final Location where;
    private final FormulaCompiler.Host host;
    private final Covariates covariates;

    /**
     * One factor of a product.
     *
     * @param label its name in the names of coefficients
     * @param covariate its values
     * @param isOffset whether it enters as it is
     */
    record Operand(String label, Covariate covariate, boolean isOffset) {
        boolean isPlain() {
            return isOffset || covariate instanceof Effect || covariate instanceof Basis;
        }

        boolean isFactor() {
            return !isPlain() && !covariate.levels().isEmpty();
        }
    }

    TreatmentContrasts(
            Rate rate, Scope scope, String block, Location where, FormulaCompiler.Host host, Covariates covariates) {
        this.rate = rate;
        this.scope = scope;
        this.block = block;
        this.where = where;
        this.host = host;
        this.covariates = covariates;
    }

    List<Component> components(boolean intercept, List<List<Operand>> written) {
        written.forEach(this::check);
        boolean cancels = scope.isRelative();
        boolean replaced = written.stream()
                .anyMatch(product -> product.size() == 1
                        && product.get(0).covariate() instanceof Effect effect
                        && effect.replacesIntercept());
        if (!intercept && written.isEmpty() && !cancels) {
            throw InputException.at(
                    where, "The formula for " + rate.name() + " is empty.", "Write \"~ 1\" for a constant.");
        }
        List<Component> components = new ArrayList<>();
        List<Operand> carrier = null;
        if (intercept && !cancels && !replaced) {
            Component constant = new Component(List.of(), List.of());
            constant.bind(0, host.coefficient(rate, block, 1), host);
            components.add(constant);
        } else if (!cancels && !replaced) {
            carrier = carrier(written);
        }
        List<List<Operand>> products = new ArrayList<>(written);
        products.sort(Comparator.comparingInt(List::size));
        List<List<Operand>> earlier = new ArrayList<>();
        if (carrier != null) {
            products.remove(carrier);
            earlier.add(carrier);
            components.add(levels(carrier));
        }
        for (List<Operand> product : products) {
            if (product.stream().anyMatch(Operand::isPlain)) {
                components.addAll(plain(product));
            } else {
                components.add(slopes(product, earlier));
                earlier.add(product);
            }
        }
        return components;
    }

    /** Returns a product with no coefficient to add: one component, or one for each function of a basis. */
    private List<Component> plain(List<Operand> product) {
        List<Covariate> numbers = select(product, each -> !(each.covariate() instanceof Basis));
        if (numbers.size() == product.size()) {
            return List.of(Component.plain(numbers));
        }
        Basis basis = (Basis) select(product, Operand::isPlain).get(0);
        List<Component> components = new ArrayList<>();
        for (Parameter coefficient : basis.coefficients()) {
            Component component = new Component(
                    List.of(),
                    Stream.concat(Stream.of(new BasisColumn(basis, components.size())), numbers.stream())
                            .toList());
            component.bind(0, coefficient, host);
            components.add(component);
        }
        return components;
    }

    private void check(List<Operand> product) {
        long plain = product.stream().filter(Operand::isPlain).count();
        if (plain > 1 || (plain == 1 && product.stream().anyMatch(Operand::isFactor))) {
            throw InputException.at(
                    where,
                    "'" + label(product)
                            + "' has no meaning: an offset or a term with its own effects can only be multiplied by numbers.",
                    "Join them with + instead.");
        }
        if (scope.isRelative()
                && product.stream().noneMatch(each -> each.covariate().axes().contains(Axis.CELL))) {
            throw InputException.at(
                    where,
                    "'" + label(product) + "' has no meaning in " + rate.name()
                            + ", which only compares habitat cells: it is the same in all of them, and would cancel.",
                    "Take it out, or use it only in an interaction with a habitat covariate, joined by ':'.");
        }
        double combinations = product.stream()
                .filter(Operand::isFactor)
                .mapToDouble(each -> each.covariate().levels().size())
                .reduce(1, (a, b) -> a * b);
        if (combinations > MOST_COMBINATIONS) {
            throw InputException.at(
                    where,
                    "'" + label(product) + "' has more than " + MOST_COMBINATIONS
                            + " levels, each with a coefficient of its own.",
                    "Group the levels, or use a random effect.");
        }
    }

    /** Returns the product whose levels stand in for the intercept: the first of factors alone that holds no other. */
    private static @Nullable List<Operand> carrier(List<List<Operand>> products) {
        return products.stream()
                .filter(product -> product.stream().allMatch(Operand::isFactor))
                .filter(product -> products.stream()
                        .noneMatch(other -> other.size() < product.size() && product.containsAll(other)))
                .findFirst()
                .orElse(null);
    }

    /** Gives each combination a parameter on the natural scale. */
    private Component levels(List<Operand> product) {
        List<Covariate> factors = select(product, Operand::isFactor);
        Component component = new Component(factors, List.of());
        boolean[] occurs = occurring(component, factors);
        Parameter[] parameters = new Parameter[occurs.length];
        for (int c = 0; c < occurs.length; c++) {
            if (occurs[c]) {
                parameters[c] =
                        host.coefficient(rate.named(rate.name() + index(factors, component.levels(c))), block, 1);
            }
        }
        // A level without visits may still be asked for, as by a carcass in a session with no survey. It takes the
        // baseline's value, as it would beside an intercept.
        Parameter baseline =
                Arrays.stream(parameters).filter(Objects::nonNull).findFirst().orElseThrow();
        for (int c = 0; c < occurs.length; c++) {
            component.bind(c, occurs[c] ? parameters[c] : baseline, host);
        }
        return component;
    }

    /** Gives each combination that is no baseline a parameter on the link scale. */
    private Component slopes(List<Operand> product, List<List<Operand>> earlier) {
        List<Operand> operands = product.stream().filter(Operand::isFactor).toList();
        List<Covariate> factors = select(product, Operand::isFactor);
        List<Covariate> numbers = select(product, each -> !each.isFactor());
        Component component = new Component(factors, numbers);
        boolean[] occurs = occurring(component, factors);
        int[] baseline = new int[factors.size()];
        for (int k = 0; k < baseline.length; k++) {
            List<Operand> rest = new ArrayList<>(product);
            rest.remove(operands.get(k));
            boolean contrast = rest.isEmpty() || earlier.stream().anyMatch(other -> spans(other, rest));
            int factor = k;
            baseline[k] = !contrast
                    ? -1
                    : IntStream.range(0, occurs.length)
                            .filter(c -> occurs[c])
                            .map(c -> component.levels(c)[factor])
                            .min()
                            .orElse(0);
        }
        // Without any contrast, the levels of factors alone would add up to the intercept.
        boolean dropFirst = numbers.isEmpty() && Arrays.stream(baseline).allMatch(level -> level < 0);
        double spread = numbers.stream()
                .mapToDouble(Covariate::spread)
                .filter(sd -> sd > 0 && Double.isFinite(sd))
                .reduce(1, (a, b) -> a * b);
        String scale = rate.link() == Link.IDENTITY
                ? rate.name()
                : rate.link().name().toLowerCase(Locale.ROOT) + "(" + rate.name() + ")";
        for (int c = 0; c < occurs.length; c++) {
            int[] levels = component.levels(c);
            if (!occurs[c] || IntStream.range(0, levels.length).anyMatch(k -> levels[k] == baseline[k])) {
                continue;
            }
            if (!dropFirst) {
                String name = label(product) + index(factors, levels);
                Rate slope =
                        Rate.real(rate.name() + "." + name, "effect of " + name + " on " + scale, 0, SLOPE_SD / spread);
                component.bind(c, host.coefficient(slope, block, 1 / spread), host);
            }
            dropFirst = false;
        }
        return component;
    }

    /** Returns whether a product's coefficients can already express those of {@code rest}. */
    private static boolean spans(List<Operand> product, List<Operand> rest) {
        return product.containsAll(rest) && product.stream().allMatch(each -> each.isFactor() || rest.contains(each));
    }

    /** Returns which combinations the design has. Every level of a factor of animals or cells can occur. */
    private boolean[] occurring(Component component, List<Covariate> factors) {
        int[] ofDesign = IntStream.range(0, factors.size())
                .filter(k -> Covariates.isOfDesign(factors.get(k)))
                .toArray();
        Component design =
                new Component(Arrays.stream(ofDesign).mapToObj(factors::get).toList(), List.of());
        boolean[] seen = new boolean[design.combinations()];
        if (ofDesign.length == 0
                || (scope.kind() == Scope.Kind.VISITS && scope.visits().isEmpty())) {
            Arrays.fill(seen, true);
        } else {
            covariates.forEachOfDesign(scope, point -> seen[design.combination(point)] = true);
        }
        boolean[] occurs = new boolean[component.combinations()];
        for (int c = 0; c < occurs.length; c++) {
            int[] levels = component.levels(c);
            int index = 0;
            for (int k : ofDesign) {
                index = index * factors.get(k).levels().size() + levels[k];
            }
            occurs[c] = seen[index];
        }
        return occurs;
    }

    private static List<Covariate> select(List<Operand> product, Predicate<Operand> test) {
        return product.stream().filter(test).map(Operand::covariate).toList();
    }

    private static String label(List<Operand> product) {
        return product.stream().map(Operand::label).collect(Collectors.joining(":"));
    }

    private static String index(List<Covariate> factors, int[] levels) {
        return factors.isEmpty()
                ? ""
                : IntStream.range(0, levels.length)
                        .mapToObj(k -> factors.get(k).levels().get(levels[k]))
                        .collect(Collectors.joining(":", "[", "]"));
    }
}
