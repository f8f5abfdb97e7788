package scr.plugin.marginal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.result.Estimate;
import scr.api.result.Estimator;
import scr.api.result.Quantity;

/** A fit by maximum likelihood. Each run draws the parameters from its normal approximation, and then the lives. */
final class NormalDraws implements Estimator.Estimation {
    private static final int MOST_TRIES = 100;

    /** A draw far along a flat direction can ask for more unseen lives than there is time for. */
    private static final double MOST_UNSEEN = 20_000;

    private static final double MOST_TIMES_UNSEEN = 20;

    private final ModelStructure model;
    private final ParameterSpace space;
    private final List<Quantity> quantities;
    private final double[] z;
    private final double[] drawn;
    private LikelihoodSearch.@Nullable Maximum maximum;
    private @Nullable Integral integral;
    private double mostUnseen;

    NormalDraws(ModelStructure model, List<Quantity> quantities) {
        this.model = model;
        this.quantities = quantities;
        space = ParameterSpace.unpenalised(model.chain());
        z = new double[space.size()];
        drawn = new double[z.length];
    }

    private LikelihoodSearch.Maximum maximum() {
        if (maximum == null) {
            maximum = model.chain().shared("maximum likelihood", LikelihoodSearch.Maximum.class, () -> {
                try {
                    return new LikelihoodSearch(model, space).maximise();
                } catch (NotIntegrable e) {
                    throw MaximumLikelihood.refusal(e.clause());
                }
            });
        }
        return maximum;
    }

    private Integral integral() {
        if (integral == null) {
            integral = new Integral(model, maximum().shared(), maximum().quadrature());
            space.moveTo(maximum().position());
            integral.evaluate();
            mostUnseen = Math.max(MOST_UNSEEN, MOST_TIMES_UNSEEN * integral.expectedUnseen());
            if (integral.expectedUnseen() > Lives.MOST / MOST_TIMES_UNSEEN) {
                throw MaximumLikelihood.refusal(
                        "the likelihood keeps rising with abundance, as it does when there are too few recaptures");
            }
        }
        return integral;
    }

    @Override
    public void run(boolean adapting) {
        Integral lives = integral();
        for (int k = 0; k < MOST_TRIES; k++) {
            for (int i = 0; i < z.length; i++) {
                z[i] = model.chain().random().nextGaussian();
            }
            maximum().normal().unwhiten(z, drawn);
            space.settle(drawn);
            if (space.logLatentPrior() > Double.NEGATIVE_INFINITY
                    && lives.evaluate() > Double.NEGATIVE_INFINITY
                    && lives.expectedUnseen() < mostUnseen) {
                lives.drawLives();
                return;
            }
        }
        drawAtMaximum();
    }

    private void drawAtMaximum() {
        space.settle(maximum().position());
        integral().evaluate();
        integral().drawLives();
    }

    @Override
    public boolean isSelfTuned() {
        return true;
    }

    @Override
    public String describe() {
        return "The likelihood is maximised, with the animals summed out"
                + (maximum == null ? "" : " on " + maximum.nodes())
                + ". Priors other than fixed() are ignored."
                + (space.latents().length > 0 ? " Random effects are integrated by Laplace's approximation." : "")
                + ignored()
                        .map(name -> " " + name + " is not estimated, and sets no penalty unless it is fixed.")
                        .collect(Collectors.joining());
    }

    /** Returns the names of the parameters of the penalties that are ignored. */
    private Stream<String> ignored() {
        return model.chain().parameters().stream()
                .filter(each -> !space.contains(each))
                .map(Parameter::name);
    }

    @Override
    public List<Estimate> estimates() {
        integral();
        double none = Double.NaN;
        Stream<Estimate> ignored =
                ignored().map(name -> new Estimate(name, true, none, none, none, none, none, none, none, none, none));
        return Stream.concat(
                        new WaldEstimates(space, maximum().position(), maximum().curvature())
                                .of(quantities, this::drawAtMaximum).stream(),
                        ignored)
                .toList();
    }

    @Override
    public Map<String, Number> statistics() {
        int parameters = space.size() - space.latents().length;
        Map<String, Number> statistics = new LinkedHashMap<>();
        statistics.put("log_likelihood", maximum().logLikelihood());
        statistics.put("parameters", parameters);
        statistics.put("aic", 2 * (parameters - maximum().logLikelihood()));
        return statistics;
    }

    @Override
    public List<String> warnings() {
        return maximum().warnings();
    }

    @Override
    public boolean converged() {
        return maximum().converged();
    }
}
