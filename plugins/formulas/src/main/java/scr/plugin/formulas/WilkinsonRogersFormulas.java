package scr.plugin.formulas;

import java.util.ArrayList;
import java.util.List;
import scr.api.data.Location;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.FormulaCompiler;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;

/** One chain's formulas, in the notation of Wilkinson and Rogers as R has it. */
final class WilkinsonRogersFormulas implements FormulaCompiler.Formulas {
    private final Context context;
    private final FormulaCompiler.Host host;
    private final Covariates covariates;
    private final List<LinearPredictor> built = new ArrayList<>();
    private boolean started;

    private WilkinsonRogersFormulas(Context context, FormulaCompiler.Host host) {
        this.context = context;
        this.host = host;
        covariates = new Covariates(context, host::replacement);
    }

    @Override
    public Predictor compile(String text, Location where, Rate rate, Scope scope, String block) {
        Formula formula = text.equals("~ 1") ? Formula.CONSTANT : FormulaParser.parse(text, where);
        Binding binding = new Binding(formula, rate, scope, where, covariates, host, context);
        TreatmentContrasts coding = new TreatmentContrasts(rate, scope, block, where, host, covariates);
        Predictor predictor = add(rate, scope, coding.components(formula.intercept(), binding.products()));
        binding.finish(predictor);
        return predictor;
    }

    @Override
    public Predictor placeholder(Rate rate, Scope scope) {
        return add(rate, scope, List.of());
    }

    private Predictor add(Rate rate, Scope scope, List<Component> components) {
        LinearPredictor predictor = new LinearPredictor(rate, scope, components, host);
        built.add(predictor);
        if (started) {
            predictor.start();
        }
        return predictor;
    }

    @Override
    public Covariate covariate(String name, Location where) {
        return covariates.find(name, false, Scope.ANIMALS, "this key", where);
    }

    @Override
    public void offer(CovariateSource source) {
        covariates.offer(source);
    }

    @Override
    public void start() {
        started = true;
        built.forEach(LinearPredictor::start);
    }

    /** The extension {@code formulas}. */
    static final class Compiler implements FormulaCompiler {
        @Override
        public String name() {
            return "formulas";
        }

        @Override
        public String summary() {
            return "Formulas as in R, such as ~ sex * scale(elevation), with treatment contrasts.";
        }

        @Override
        public Formulas create(Context model, Host host) {
            return new WilkinsonRogersFormulas(model, host);
        }
    }
}
