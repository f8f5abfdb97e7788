package scr.core.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import scr.api.Key;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.FormulaCompiler;
import scr.api.model.Link;
import scr.api.model.Parameter;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Settings;
import scr.api.model.Term;
import scr.core.engine.Variable;
import scr.core.plugins.Registry;
import scr.core.spec.Section;

/** The predictors of one model, and what the framework lends to the {@link FormulaCompiler} that builds them. */
final class Predictors implements FormulaCompiler.Host {
    private final Assembly assembly;
    private final Registry registry;
    private final UnaryOperator<Covariate> replacements;
    private final FormulaCompiler.Formulas formulas;
    private final List<Predictor> built = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();
    private boolean complete = true;

    Predictors(Assembly assembly, Registry registry, UnaryOperator<Covariate> replacements) {
        this.assembly = assembly;
        this.registry = registry;
        this.replacements = replacements;
        FormulaCompiler compiler =
                registry.only(FormulaCompiler.class, assembly.root.document().location());
        assembly.extensions.add(compiler);
        formulas = compiler.create(new PartContext(assembly, assembly.root, "", null), this);
    }

    FormulaCompiler.Formulas formulas() {
        return formulas;
    }

    /** Returns the predictor of the formula under a key; if that is at fault, an empty one. */
    Predictor add(Settings table, String key, Rate rate, Scope scope, String block) {
        Optional<Predictor> made = assembly.problems.attempt(() -> build(table, key, rate, scope, block));
        complete &= made.isPresent();
        Predictor predictor = made.orElseGet(() -> formulas.placeholder(rate, scope));
        built.add(predictor);
        return predictor;
    }

    private Predictor build(Settings table, String key, Rate rate, Scope scope, String block) {
        Location where = table.location(key);
        if (table instanceof Section section && section.document().get(key) instanceof Number number) {
            section.number(key);
            throw InputException.at(
                    where,
                    "'" + key + "' must be a formula, but is " + Document.show(number) + ".",
                    "To fix it, write " + rate.name() + " = \"fixed(" + number
                            + ")\" under [priors]; to simulate from it, put it under [truth].");
        }
        String text = table.text(key, "~ 1");
        Predictor predictor = formulas.compile(text, where, rate, scope, block);
        if (!predictor.covariates().isEmpty()) {
            String left = rate.link() == Link.IDENTITY
                    ? rate.name()
                    : rate.link().name().toLowerCase(Locale.ROOT) + "(" + rate.name() + ")";
            sentences.add(left + " " + text.strip() + ": " + rate.meaning());
        }
        return predictor;
    }

    /** Returns whether every formula was sound, so that every parameter is there. */
    boolean isComplete() {
        return complete;
    }

    /** Returns a line for each formula that is not constant. */
    List<String> inWords() {
        return List.copyOf(sentences);
    }

    /** Returns every predictor, in the order built. */
    List<Predictor> all() {
        return List.copyOf(built);
    }

    @Override
    public Parameter coefficient(Rate rate, String block, double unit) {
        return assembly.parameters.add(rate, block, unit);
    }

    @Override
    public void onChange(Parameter parameter, Runnable listener) {
        // A term may list a parameter of its own making, which no sampler moves.
        if (parameter instanceof Variable variable) {
            variable.onChange(listener);
        }
    }

    @Override
    public void addSessions(Parameter parameter, IntPredicate sessions) {
        ((Variable) parameter).addSessions(sessions);
    }

    @Override
    public Term term(String name, Location where) {
        Term term = registry.require(Term.class, name, where);
        assembly.extensions.add(term);
        assembly.sentences.add(name + "(): " + term.summary());
        return term;
    }

    @Override
    public Context contextOf(Term term, Document arguments, String stem, String block) {
        Section settings = Section.ofCall(arguments, block, term.name());
        Problems problems = new Problems();
        settings.check(term.keys().stream().map(Key::name).toList(), problems);
        problems.throwIfAny();
        return new PartContext(assembly, settings, block, null).renaming(stem);
    }

    @Override
    public Covariate replacement(Covariate covariate) {
        return replacements.apply(covariate);
    }
}
