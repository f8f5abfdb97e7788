package scr.plugin.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.support.io.CsvWriter;

/**
 * Runs in the order of one criterion, best first.
 *
 * @param key the criterion's name in CSV
 * @param title its heading
 * @param scores each run's score, by the run's name
 * @param hasErrors whether the scores are sums over the same animals, so that differences have standard errors
 */
record Ranking(String key, String title, Map<String, CriterionScore> scores, boolean hasErrors) {
    /** The one criterion that is not on the deviance scale, so that larger is better. */
    static final String MARGINAL = "log_marginal_likelihood";

    private static final List<String> HEADER = List.of("score", "difference", "SE", "parameters", "MC error");

    private static final List<String> COLUMNS =
            List.of("criterion", "run", "score", "difference", "se_difference", "parameters", "mc_error");

    static void print(List<Ranking> rankings, Consumer<String> out) {
        int width = rankings.stream()
                .flatMap(ranking -> ranking.scores.keySet().stream())
                .mapToInt(String::length)
                .max()
                .orElse(1);
        for (Ranking ranking : rankings) {
            out.accept(ranking.title);
            out.accept(line("", width, HEADER.stream()));
            ranking.rows()
                    .forEach((name, row) ->
                            out.accept(line(name, width, row.stream().map(Ranking::rounded))));
            out.accept("");
        }
        Set<String> keys = rankings.stream().map(Ranking::key).collect(Collectors.toSet());
        if (keys.contains("aic")) {
            out.accept("A smaller AIC is better. A difference under about 2 decides nothing.");
        }
        if (!keys.equals(Set.of("aic"))) {
            out.accept("Smaller is better. A difference within about two of its standard errors (SE) decides nothing.");
            out.accept(
                    keys.contains("loo")
                            ? "Where the tables disagree, trust PSIS-LOO."
                            : "The conditional WAIC is a rough guide, and speaks only of detection.");
        }
        if (keys.contains(MARGINAL)) {
            out.accept(
                    "Only the marginal likelihood counts how many animals were seen, so use it to test a trend in density. It depends on the priors.");
        }
    }

    static void write(List<Ranking> rankings, Path file) throws IOException {
        CsvWriter.write(file, COLUMNS, csv -> {
            for (Ranking ranking : rankings) {
                for (Map.Entry<String, List<Double>> row : ranking.rows().entrySet()) {
                    csv.text(ranking.key).text(row.getKey());
                    for (double value : row.getValue()) {
                        csv.number(value);
                    }
                    csv.endRow();
                }
            }
        });
    }

    static Table table(List<Ranking> rankings) {
        Table.Builder table = Table.builder(new Location("scores", 1), COLUMNS);
        for (Ranking ranking : rankings) {
            ranking.rows()
                    .forEach((run, figures) -> table.row(Stream.concat(Stream.of(ranking.key, run), figures.stream())
                            .toArray()));
        }
        return table.build();
    }

    private Map<String, List<Double>> rows() {
        List<Map.Entry<String, CriterionScore>> order = scores.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry ->
                        (key.equals(MARGINAL) ? -1 : 1) * entry.getValue().value()))
                .toList();
        CriterionScore best = order.get(0).getValue();
        Map<String, List<Double>> rows = new LinkedHashMap<>();
        for (Map.Entry<String, CriterionScore> entry : order) {
            CriterionScore score = entry.getValue();
            double error = hasErrors ? score.errorOfDifference(best) : Double.NaN;
            rows.put(
                    entry.getKey(),
                    List.of(score.value(), score.value() - best.value(), error, score.penalty(), score.noise()));
        }
        return rows;
    }

    private static String rounded(double value) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1f", value) : "-";
    }

    private static String line(String name, int width, Stream<String> cells) {
        return "  " + name + " ".repeat(width - name.length())
                + cells.map(cell -> " ".repeat(Math.max(1, 12 - cell.length())) + cell)
                        .collect(Collectors.joining());
    }
}
