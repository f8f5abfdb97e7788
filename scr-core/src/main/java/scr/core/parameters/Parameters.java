package scr.core.parameters;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.model.Link;
import scr.api.model.PriorFamily;
import scr.api.model.Rate;
import scr.api.result.Quantity;
import scr.core.engine.Variable;
import scr.core.parameters.Statements.Statement;
import scr.core.plugins.Registry;
import scr.support.text.Numbers;

/**
 * Creates the parameters of one model, each with the user's prior or else its default. When data are simulated, a
 * parameter with a true value is fixed at it.
 */
public final class Parameters {

    private static final double LEAST_MASS = 1e-6;

    private final Function<Statement, PriorText> parser;
    private final Statements priors;
    private final Statements truth;
    private final Location file;
    private final Problems problems;
    private final Consumer<Variable> model;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Integer> levelsGiven = new HashMap<>();

    private final Set<String> excused = new HashSet<>();

    private record Entry(
            Variable variable, String meaning, String key, PriorText prior, boolean stated, boolean isTrue) {}

    /**
     * Reads the two tables.
     *
     * @param truth empty unless data are simulated
     * @param problems takes every fault of the tables, so that composition can go on and find more
     * @param model takes each parameter
     * @param used takes the family of each prior
     */
    public Parameters(
            Document priors,
            Document truth,
            Problems problems,
            Consumer<Variable> model,
            Registry registry,
            Consumer<Extension> used) {
        parser = statement -> parse(statement, registry, used);
        this.priors = new Statements(priors, problems);
        this.truth = new Statements(truth, problems);
        this.problems = problems;
        this.model = model;
        file = Location.of(priors.location().file());
        this.priors.all().forEach(each -> problems.check(() -> parse(each, registry, used)));
    }

    /** Adds a parameter whose default prior is the rate's. */
    public Variable add(Rate rate, String block) {
        return add(rate, block, 1);
    }

    /** Adds one for which a large change on the link scale is {@code unit}. */
    public Variable add(Rate rate, String block, double unit) {
        String name = rate.name();
        Link link = rate.link();
        double typical = link.apply(rate.typical());
        if (entries.containsKey(name)) {
            throw InputException.at(
                    file,
                    "Two parameters of the model are named '" + name + "'.",
                    "Rename the cause, survey or covariate that gives one of them its name.");
        }
        Statement stated = priors.find(name);
        Statement known = truth.find(name);
        PriorText prior = parser.apply(new Statement(name, name, Link.IDENTITY, rate.prior(), file));
        Link scale = Link.IDENTITY;
        String key = name;
        if (stated != null && problems.check(() -> check(stated, parser.apply(stated), name, link))) {
            prior = parser.apply(stated);
            scale = stated.scale();
            key = scale == Link.IDENTITY ? name : scale.name().toLowerCase(Locale.ROOT) + "(" + name + ")";
        }
        Optional<Double> value =
                known == null ? Optional.empty() : problems.attempt(() -> trueValue(known, name, link));
        Variable variable;
        PriorFamily.Distribution distribution = prior.distribution();
        if (value.isPresent() || distribution == null) {
            variable =
                    Variable.fixed(name, block, link, value.isPresent() ? value.get() : scale.inverse(prior.value()));
        } else {
            ScaledPrior density = new ScaledPrior(distribution, scale, link);
            variable = Variable.free(
                    name, block, link, stated == null ? typical : density.plausible(typical), unit, density);
        }
        entries.put(name, new Entry(variable, rate.meaning(), key, prior, stated != null, value.isPresent()));
        model.accept(variable);
        return variable;
    }

    private static PriorText parse(Statement statement, Registry registry, Consumer<Extension> used) {
        if (statement.value() instanceof String text) {
            return PriorText.parse(text, statement.where(), registry, used);
        }
        throw InputException.at(
                statement.where(),
                "The prior of '" + statement.key() + "' is " + Document.show(statement.value())
                        + ", which is no distribution.",
                "Write it in quotes, as in \"normal(0, 2)\" or \"fixed(0.5)\".");
    }

    private double trueValue(Statement statement, String name, Link link) {
        Object value = statement.value();
        if (value instanceof List<?> list && !list.isEmpty()) {
            int level = levelsGiven.merge(statement.name(), 1, Integer::sum) - 1;
            value = list.get(Math.min(level, list.size() - 1));
        }
        if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
            throw InputException.at(
                    statement.where(),
                    "The true value of '" + statement.key() + "' is " + Document.show(value) + ".",
                    "Write a number, or an array with one number for each level.");
        }
        check(statement, PriorText.fixed(number.doubleValue()), name, link);
        return statement.scale().inverse(number.doubleValue());
    }

    private static void check(Statement statement, PriorText prior, String name, Link link) {
        Link scale = statement.scale();
        double lowest = ScaledPrior.lowest(link);
        double highest = ScaledPrior.highest(link);
        String range = "'" + name + "' "
                + (link == Link.IDENTITY
                        ? "is any real number"
                        : link == Link.LOG ? "is positive" : "lies between 0 and 1");
        if (lowest < ScaledPrior.lowest(scale) || highest > ScaledPrior.highest(scale)) {
            throw InputException.at(
                    statement.where(),
                    "'" + statement.key() + "' has no meaning, because " + range + ".",
                    "Write \"" + statement.name() + "\" alone.");
        }
        PriorFamily.Distribution distribution = prior.distribution();
        double value = distribution == null ? scale.inverse(prior.value()) : Double.NaN;
        boolean possible = distribution == null
                ? value >= lowest && value <= highest && Double.isFinite(value)
                : new ScaledPrior(distribution, scale, link).mass() >= LEAST_MASS;
        if (!possible) {
            throw InputException.at(
                    statement.where(),
                    "'" + statement.key() + "' cannot be " + Document.show(statement.value()) + ", because " + range
                            + ".",
                    link == scale
                            ? "Correct the value."
                            : "Correct it, or for the link scale write \""
                                    + link.name().toLowerCase(Locale.ROOT) + "(" + statement.name() + ")\".");
        }
    }

    /**
     * Reports each prior and true value that names no parameter.
     *
     * @param readByPart tells the keys of {@code [truth]} that a part has read for itself
     */
    public void checkUnused(Predicate<String> readByPart) {
        Set<String> names = new LinkedHashSet<>();
        entries.keySet().forEach(name -> names.add(Statements.stem(name)));
        names.addAll(entries.keySet());
        Stream.concat(priors.unused().stream(), truth.unused().stream().filter(each -> !readByPart.test(each.key())))
                .forEach(each -> problems.add(
                        each.where(),
                        "The model has no parameter '" + each.name() + "'.",
                        Names.suggest(each.name(), names)));
        for (Statement each : truth.all()) {
            Integer levels = levelsGiven.get(each.name());
            if (levels != null && each.value() instanceof List<?> list && list.size() != levels) {
                problems.add(
                        each.where(),
                        "'" + each.key() + "' has " + Numbers.count(list.size(), "value") + " for "
                                + Numbers.count(levels, "level") + ".",
                        "Give one value for all levels, or one for each.");
            }
        }
    }

    /** Says that a simulation has no use for a parameter, at any of its levels. */
    public void excuse(String stem) {
        excused.add(stem);
    }

    /** Returns the names of the parameters that have neither a true value nor a fixed one, and need one to simulate. */
    public List<String> open() {
        return entries.values().stream()
                .map(Entry::variable)
                .filter(this::isOpen)
                .map(Variable::name)
                .toList();
    }

    private boolean isOpen(Variable variable) {
        return !variable.isFixed() && !excused.contains(Statements.stem(variable.name()));
    }

    /** Returns the parameters that are reported: the free ones, and those fixed at a true value. */
    public List<Quantity> quantities() {
        return entries.values().stream()
                .filter(each -> each.isTrue() || isOpen(each.variable()))
                .map(each -> new Quantity(each.variable().name(), each.meaning(), true, each.variable()::value))
                .toList();
    }

    /** Returns each parameter's prior, as a {@code [priors]} table that leaves nothing to defaults. */
    public Map<String, Object> resolved() {
        Map<String, Object> table = new LinkedHashMap<>();
        entries.values().forEach(each -> table.put(each.key(), each.prior().format(15)));
        return table;
    }

    /** Returns a line in words for each parameter. */
    public List<String> inWords() {
        return entries.values().stream()
                .map(each -> each.key() + " ~ " + each.prior().format(4) + (each.stated() ? "" : ", by default") + ": "
                        + each.meaning())
                .toList();
    }
}
