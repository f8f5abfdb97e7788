package scr.plugin.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import scr.api.result.FittedModel;
import scr.support.stats.CellSummaries;
import scr.support.stats.Quantiles;

/** The futures that were drawn, and their summaries. Step 0 is the study's last session. */
final class Forecast {
    final FittedModel run;
    final Scenario scenario;
    final Horizon horizon;

    /** By step and draw. */
    final double[][] abundance;

    /** By step, from 1. */
    final List<Grid> grids;

    final String densityMeaning;
    private final List<String> assumptions;
    private final List<String> warnings;

    /** Abundance in one session: its mean, SD, median and central 95% interval. */
    record Abundance(String session, int step, double mean, double sd, double lower, double median, double upper) {}

    /** The probability that abundance is below a threshold in a session, and that it has been so since step 0. */
    record Risk(String session, int step, double threshold, double below, double everBelow) {}

    /** Each cell's mean, SD, 2.5% and 97.5% quantiles. */
    static final class Grid {
        final float[][] figures;

        Grid(CellSummaries summaries, int cells) {
            figures = new float[cells][];
            Arrays.setAll(figures, cell -> new float[] {
                (float) summaries.mean(cell),
                (float) summaries.sd(cell),
                (float) summaries.lower(cell),
                (float) summaries.upper(cell)
            });
        }
    }

    Forecast(
            FittedModel run,
            Scenario scenario,
            Horizon horizon,
            double[][] abundance,
            List<Grid> grids,
            String densityMeaning,
            List<String> assumptions,
            List<String> warnings) {
        this.run = run;
        this.scenario = scenario;
        this.horizon = horizon;
        this.abundance = abundance;
        this.grids = grids;
        this.densityMeaning = densityMeaning;
        this.assumptions = List.copyOf(assumptions);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns abundance by step. */
    List<Abundance> abundance() {
        return IntStream.range(0, abundance.length).mapToObj(this::summarise).toList();
    }

    private Abundance summarise(int step) {
        double[] sorted = Arrays.stream(abundance[step]).sorted().toArray();
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double squares = Arrays.stream(sorted).map(n -> (n - mean) * (n - mean)).sum();
        return new Abundance(
                horizon.labels().get(step),
                step,
                mean,
                Math.sqrt(squares / (sorted.length - 1)),
                Quantiles.ofSorted(sorted, 0.025),
                Quantiles.ofSorted(sorted, 0.5),
                Quantiles.ofSorted(sorted, 0.975));
    }

    /** Returns the risks by threshold, then by step. */
    List<Risk> risks() {
        List<Risk> risks = new ArrayList<>();
        for (double threshold : scenario.thresholds()) {
            boolean[] fell = new boolean[scenario.draws()];
            for (int step = 0; step < abundance.length; step++) {
                int now = 0;
                int ever = 0;
                for (int k = 0; k < fell.length; k++) {
                    boolean below = abundance[step][k] < threshold;
                    fell[k] |= below;
                    now += below ? 1 : 0;
                    ever += fell[k] ? 1 : 0;
                }
                double draws = fell.length;
                risks.add(new Risk(horizon.labels().get(step), step, threshold, now / draws, ever / draws));
            }
        }
        return risks;
    }

    /** Returns what it takes for granted, in sentences. */
    List<String> assumptions() {
        return assumptions;
    }

    /** Returns the reasons to doubt it. */
    List<String> warnings() {
        return warnings;
    }
}
