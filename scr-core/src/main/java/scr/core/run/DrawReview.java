package scr.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import scr.api.model.Review;
import scr.core.engine.Variable;

/** One look at the draws by a model's reviewers. */
final class DrawReview implements Review {
    private final List<EngineChain> chains;
    private final Draws draws;
    private final boolean mayRestart;
    private final boolean pilot;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Double> revisions = new TreeMap<>();

    private DrawReview(List<EngineChain> chains, Draws draws, boolean mayRestart, boolean pilot) {
        this.chains = chains;
        this.draws = draws;
        this.mayRestart = mayRestart;
        this.pilot = pilot;
    }

    static DrawReview of(List<EngineChain> chains, Draws draws, boolean mayRestart, boolean pilot) {
        DrawReview review = new DrawReview(chains, draws, mayRestart, pilot);
        chains.get(0).model().reviewers().forEach(reviewer -> reviewer.accept(review));
        return review;
    }

    List<String> warnings() {
        return warnings;
    }

    Map<String, Double> revisions() {
        return revisions;
    }

    @Override
    public double[] draws(String quantity) {
        int column = draws.columns().names().indexOf(quantity);
        if (column < 0) {
            // Warm-up, and a run from an earlier release, keep fewer. Each chain's latest value stands for the rest.
            return chains.stream()
                    .mapToDouble(chain -> chain.quantity(quantity).value().getAsDouble())
                    .toArray();
        }
        return Arrays.stream(draws.column(column))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Override
    public void warn(String problem, String consequence, String remedy) {
        warnings.add(String.join(" ", problem, consequence, remedy).strip());
    }

    @Override
    public boolean revise(String name, double value) {
        if (mayRestart) {
            revisions.put(name, value);
        }
        return mayRestart;
    }

    @Override
    public boolean isPilot() {
        return pilot;
    }

    @Override
    public double atDraw(double position, DoubleSupplier function) {
        int draw = (int) (position * draws.chains() * draws.length());
        Map<Variable, Double> held = new LinkedHashMap<>();
        for (Variable variable : chains.get(0).model().variables()) {
            int column = variable.prior() == null ? -1 : draws.columns().names().indexOf(variable.name());
            if (column >= 0) {
                held.put(variable, variable.linked());
                variable.set(variable.link().apply(draws.column(column)[draw / draws.length()][draw % draws.length()]));
            }
        }
        try {
            return function.getAsDouble();
        } finally {
            held.forEach(Variable::set);
        }
    }
}
