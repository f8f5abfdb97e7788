package scr.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import scr.api.model.Review;

/** One look at the draws by a model's reviewers. */
final class DrawReview implements Review {
    private final List<EngineChain> chains;
    private final Draws draws;
    private final boolean mayRestart;
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Double> revisions = new TreeMap<>();

    private DrawReview(List<EngineChain> chains, Draws draws, boolean mayRestart) {
        this.chains = chains;
        this.draws = draws;
        this.mayRestart = mayRestart;
    }

    static DrawReview of(List<EngineChain> chains, Draws draws, boolean mayRestart) {
        DrawReview review = new DrawReview(chains, draws, mayRestart);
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
}
