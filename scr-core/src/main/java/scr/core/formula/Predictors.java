package scr.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.model.Context;
import scr.api.model.Link;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Settings;
import scr.core.spec.Section;

/** Builds the predictors of one model. */
public final class Predictors {
    private static final String CONSTANT = "~ 1";

    private final Context context;
    private final Parameters parameters;
    private final Covariates covariates;
    private final TermLookup terms;
    private final Problems problems;
    private final List<LinearPredictor> built = new ArrayList<>();
    private final List<String> sentences = new ArrayList<>();
    private boolean started;
    private boolean complete = true;

    /** Creates it; {@code problems} takes the faults of formulas, so that composition can go on and find more. */
    public Predictors(
            Context context, Parameters parameters, Covariates covariates, TermLookup terms, Problems problems) {
        this.context = context;
        this.parameters = parameters;
        this.covariates = covariates;
        this.terms = terms;
        this.problems = problems;
    }

    /** Returns the predictor of the formula under a key; if that is at fault, an empty one. */
    public Predictor add(Settings table, String key, Rate rate, Scope scope, String block) {
        Optional<LinearPredictor> made = problems.attempt(() -> build(table, key, rate, scope, block));
        complete &= made.isPresent();
        LinearPredictor predictor = made.orElseGet(() -> new LinearPredictor(rate, scope, List.of()));
        built.add(predictor);

        if (started) {
            predictor.start();
        }
        return predictor;
    }

    private LinearPredictor build(Settings table, String key, Rate rate, Scope scope, String block) {
        Location where = table.location(key);
        if (table instanceof Section section && section.document().get(key) instanceof Number number) {
            section.number(key);
            throw InputException.at(
                    where,
                    "'" + key + "' must be a formula, but is " + Document.show(number) + ".",
                    "To fix it, write " + rate.name() + " = \"fixed(" + number
                            + ")\" under [priors]; to simulate from it, put it under [truth].");
        }
        String text = table.text(key, CONSTANT);
        Formula formula = text.equals(CONSTANT) ? Formula.CONSTANT : FormulaParser.parse(text, where);
        Binding binding = new Binding(formula, rate, scope, where, covariates, terms, context);
        TreatmentContrasts coding = new TreatmentContrasts(rate, scope, block, where, parameters, covariates);
        LinearPredictor predictor =
                new LinearPredictor(rate, scope, coding.components(formula.intercept(), binding.products()));
        binding.finish(predictor);
        if (!formula.products().isEmpty()) {
            String left = rate.link() == Link.IDENTITY
                    ? rate.name()
                    : rate.link().name().toLowerCase(Locale.ROOT) + "(" + rate.name() + ")";
            sentences.add(left + " " + text.strip() + ": " + rate.meaning());
        }
        return predictor;
    }

    /** Returns whether every formula was sound, so that every parameter is there. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns a line for each formula that is not constant. */
    public List<String> inWords() {
        return List.copyOf(sentences);
    }

    /** Readies the predictors for sampling, once every part has started. */
    public void start() {
        started = true;
        built.forEach(LinearPredictor::start);
    }

    /** Returns every predictor, in the order built. */
    public List<Predictor> all() {
        return List.copyOf(built);
    }
}
