package scr.plugin.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.FormulaCompiler;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Term;
import scr.plugin.formulas.TreatmentContrasts.Operand;
import scr.support.text.Numbers;

/** Finds the covariate that each atom of one formula stands for, and hosts its terms. */
final class Binding implements Term.Host {
    private static final List<String> FUNCTIONS = List.of("offset", "factor", "log", "scale", "I", Atom.POWER);
    /** A covariate whose mean is this many SDs from 0 leaves the intercept far outside the data. */
    private static final double OFF_CENTRE = 5;

    private final Formula formula;
    private final Rate rate;
    private final Scope scope;
    private final Location where;
    private final Covariates covariates;
    private final FormulaCompiler.Host host;
    private final Context context;
    private final Transformations transformations;
    private @Nullable Predictor predictor;

    Binding(
            Formula formula,
            Rate rate,
            Scope scope,
            Location where,
            Covariates covariates,
            FormulaCompiler.Host host,
            Context context) {
        this.context = context;
        transformations = new Transformations(scope, where, covariates, context);
        this.formula = formula;
        this.rate = rate;
        this.scope = scope;
        this.where = where;
        this.covariates = covariates;
        this.host = host;
    }

    /** Returns the formula's products, or throws the faults of all its atoms. */
    List<List<Operand>> products() {
        Problems problems = new Problems();
        Map<Atom, Operand> operands = new HashMap<>();
        for (Atom atom : formula.atoms()) {
            problems.check(() -> operands.put(atom, operand(atom)));
        }
        problems.throwIfAny();
        formula.atoms().stream()
                .filter(atom -> !atom.isCall())
                .map(operands::get)
                .forEach(this::review);
        return formula.products().stream()
                .map(product -> product.stream().map(operands::get).toList())
                .toList();
    }

    void finish(Predictor finished) {
        predictor = finished;
    }

    private Operand operand(Atom atom) {
        if (atom.isCall() && !FUNCTIONS.contains(atom.name())) {
            return term(atom);
        }
        boolean isOffset = atom.isCall() && atom.name().equals("offset");
        Covariate covariate = isOffset ? number(atom) : data(atom);
        return new Operand(covariate.name(), covariate, isOffset);
    }

    /** Warns of a covariate that the data say little about, or that makes the intercept an extrapolation. */
    private void review(Operand operand) {
        Covariate covariate = operand.covariate();
        if (!covariate.levels().isEmpty() || !Covariates.isListable(covariate)) {
            return;
        }
        double[] values = covariates.values(covariate, scope, where);
        String subject = "The covariate '" + operand.label() + "' of " + rate.name();
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            context.warn(
                    subject + " has one value throughout.",
                    "Its slope cannot be estimated.",
                    "Take it out of the formula.");
        } else if (!scope.isRelative()
                && Math.abs(CovariateValues.mean(values)) > OFF_CENTRE * CovariateValues.sd(values)) {
            context.warn(
                    subject + " lies far from 0 (mean " + Numbers.format(CovariateValues.mean(values), 3) + ").",
                    "The intercept is the value at 0, so its prior holds the slope back, and sampling is slow.",
                    "Write scale(" + Atom.of(operand.label()) + ") in the formula.");
        }
    }

    private Covariate data(Atom atom) {
        if (!atom.isCall()) {
            return covariate(atom.name());
        }
        return switch (atom.name()) {
            case "I" -> data(only(atom));
            case "factor" ->
                only(atom).isCall() ? refuse(atom) : factor(only(atom).name());
            case "log" -> transformations.derive(atom.toString(), number(atom), Math::log);
            case "scale" -> transformations.standardise(atom.toString(), number(atom));
            case Atom.POWER -> {
                double power = ((Number) atom.arguments().get(1).value()).doubleValue();
                yield transformations.derive(atom.toString(), number(atom), value -> Math.pow(value, power));
            }
            case "offset" -> refuse(atom);
            default -> term(atom).covariate();
        };
    }

    private Covariate refuse(Atom atom) {
        throw InputException.at(
                where, "'" + atom + "' cannot be used in this way.", "Give the function a column of the data.");
    }

    private Atom only(Atom call) {
        int expected = call.name().equals(Atom.POWER) ? 2 : 1;
        if (call.arguments().size() == expected && call.arguments().get(0).value() instanceof Atom argument) {
            return argument;
        }
        throw InputException.at(
                where, "'" + call + "' needs one covariate.", "Write it as in " + call.name() + "(depth).");
    }

    private Covariate number(Atom call) {
        return transformations.asNumber(call, data(only(call)));
    }

    private Operand term(Atom call) {
        Term term = host.term(call.name(), where);
        String suffix = suffix(call);
        String stem = rate.name() + "." + term.name();
        Covariate covariate = term.create(host.contextOf(term, arguments(call, term), stem, stem + suffix), this);
        Covariates.checkAxes(call.toString(), covariate, scope, rate.name(), where);
        return new Operand(covariate.name() + suffix, covariate, false);
    }

    /** Returns what tells a call from other calls of its term: its first argument if that does, or else its place. */
    private String suffix(Atom call) {
        List<Atom> uses = formula.atoms().stream()
                .filter(each -> each.isCall() && each.name().equals(call.name()))
                .toList();
        if (uses.size() == 1 || !uses.contains(call)) {
            return "";
        }
        List<String> words = uses.stream()
                .map(use -> use.arguments().stream()
                        .limit(1)
                        .map(first -> first.value() instanceof Atom word ? word.name() : first.key())
                        .collect(Collectors.joining()))
                .toList();
        boolean distinct = !words.contains("") && Set.copyOf(words).size() == words.size();
        return "." + (distinct ? words.get(uses.indexOf(call)) : Integer.toString(uses.indexOf(call) + 1));
    }

    private Document arguments(Atom call, Term term) {
        List<String> unnamed =
                new ArrayList<>(term.keys().stream().map(Key::name).toList());
        String usage = "Write it as " + term.name() + "(" + String.join(", ", unnamed) + "), each argument once.";
        call.arguments().forEach(argument -> unnamed.remove(argument.key()));
        Document table = Document.empty(where);
        for (Atom.Argument argument : call.arguments()) {
            boolean nested = argument.value() instanceof Atom atom && atom.isCall();
            if (nested || table.has(argument.key()) || (argument.key().isEmpty() && unnamed.isEmpty())) {
                throw InputException.at(where, "'" + call + "' cannot take the argument '" + argument + "'.", usage);
            }
            String key = argument.key().isEmpty() ? unnamed.remove(0) : argument.key();
            table = table.with(argument.value() instanceof Atom word ? word(word.name()) : argument.value(), key);
        }
        return table;
    }

    private static Object word(String word) {
        return List.of("true", "TRUE", "false", "FALSE").contains(word) ? Boolean.valueOf(word) : word;
    }

    @Override
    public Rate rate() {
        return rate;
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public Covariate covariate(String name) {
        return covariates.find(name, false, scope, rate.name(), where);
    }

    @Override
    public Covariate factor(String name) {
        return covariates.find(name, true, scope, rate.name(), where);
    }

    @Override
    public List<double[]> values(List<Covariate> listed) {
        if (listed.size() == 1 || !listed.stream().allMatch(Covariates::isListable)) {
            return listed.stream().map(transformations::sample).toList();
        }
        Set<Axis> axes = listed.stream().flatMap(each -> each.axes().stream()).collect(Collectors.toSet());
        return listed.stream().map(each -> covariates.values(each, axes, scope)).toList();
    }

    @Override
    public Predictor predictor() {
        return Objects.requireNonNull(predictor, "the predictor is there from Context.later on");
    }
}
