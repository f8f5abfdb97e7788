package scr.plugin.predict;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.analysis.Analysis;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;
import scr.support.stats.Quantiles;
import scr.support.text.Numbers;
import scr.support.text.TextTable;

/** Gives predictions and their contrasts as text, as tables and as CSV. */
final class PredictionWriter {
    private static final List<String> FIGURES = List.of("mean", "sd", "q2.5", "q50", "q97.5");
    private static final int MOST_PRINTED = 40;
    private static final int MOST_PAIRED = 200;

    private final Analysis.Call call;
    private final List<Path> files;

    /** Refuses, before any work is done, to write over a file. */
    PredictionWriter(Analysis.Call call) {
        this.call = call;
        String name = call.options().text("csv", "");
        files = name.isEmpty()
                ? List.of()
                : Stream.of(name, name.replaceFirst("(?i)(\\.csv)?$", "-contrasts.csv"))
                        .map(file -> AtomicFiles.requireNew(file, "--csv"))
                        .toList();
    }

    void write(List<Predictions> all) throws IOException {
        // A column of the user's table may have any name, and must not take one of ours.
        List<String> columns = all.get(0).columns().stream()
                .map(name -> name.equals("rate") || FIGURES.contains(name) ? "given." + name : name)
                .toList();
        List<List<Object>> estimates = new ArrayList<>();
        List<List<Object>> contrasts = new ArrayList<>();
        for (Predictions each : all) {
            List<List<Object>> own = IntStream.range(0, each.draws().length)
                    .mapToObj(row -> join(each.labels().get(row), figures(each.draws()[row])))
                    .toList();
            print(each.name() + ": " + each.meaning(), join(columns, FIGURES), own);
            own.forEach(row -> estimates.add(join(List.of(each.name()), row)));
            List<List<Object>> pairs = contrasts(each);
            print("Contrasts of " + each.name(), contrastHeader(), pairs);
            pairs.forEach(row -> contrasts.add(join(List.of(each.name()), row)));
        }
        put(0, "predictions", join(List.of("rate"), join(columns, FIGURES)), estimates);
        put(1, "contrasts", join(List.of("rate"), contrastHeader()), contrasts);
    }

    private static List<Object> contrastHeader() {
        return join(List.of("row", "versus", "measure"), join(FIGURES, List.of("p_greater")));
    }

    private List<List<Object>> contrasts(Predictions each) {
        int rows = each.draws().length;
        boolean pairs = call.options().flag("pairs", false);
        if (pairs && rows > MOST_PAIRED) {
            throw call.options()
                    .error("pairs", rows + " rows have too many pairs.", "Give at most " + MOST_PAIRED + " rows.");
        }
        List<List<Object>> contrasts = new ArrayList<>();
        for (int base = 0; base < (pairs ? rows : 1); base++) {
            for (int row = base + 1; row < rows; row++) {
                double[] one = each.draws()[row];
                double[] other = each.draws()[base];
                List<Double> greater = List.of(IntStream.range(0, one.length)
                                .filter(k -> one[k] > other[k])
                                .count()
                        / (double) one.length);
                double[] differences = IntStream.range(0, one.length)
                        .mapToDouble(k -> one[k] - other[k])
                        .toArray();
                double[] ratios = IntStream.range(0, one.length)
                        .mapToDouble(k -> one[k] / other[k])
                        .toArray();
                contrasts.add(join(
                        List.of(each.describe(row), each.describe(base), "difference"),
                        join(figures(differences), greater)));
                if (Arrays.stream(other).allMatch(value -> value > 0)) {
                    contrasts.add(join(
                            List.of(each.describe(row), each.describe(base), "ratio"), join(figures(ratios), greater)));
                }
            }
        }
        return contrasts;
    }

    private static List<Double> figures(double[] draws) {
        double[] sorted = Arrays.stream(draws).sorted().toArray();
        double mean = Arrays.stream(sorted).average().orElseThrow();
        double sd = Math.sqrt(Arrays.stream(sorted)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (sorted.length - 1));
        return List.of(
                mean,
                sd,
                Quantiles.ofSorted(sorted, 0.025),
                Quantiles.ofSorted(sorted, 0.5),
                Quantiles.ofSorted(sorted, 0.975));
    }

    private static List<Object> join(List<?> first, List<?> second) {
        return Stream.<Object>concat(first.stream(), second.stream()).toList();
    }

    private void print(String title, List<Object> header, List<List<Object>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        call.say(title);
        TextTable.align(
                        Stream.concat(Stream.of(header), rows.stream().limit(MOST_PRINTED))
                                .map(row -> row.stream()
                                        .map(PredictionWriter::shown)
                                        .toList())
                                .toList(),
                        column -> rows.get(0).get(column) instanceof String)
                .forEach(line -> call.say("  " + line));
        if (rows.size() > MOST_PRINTED) {
            call.say("  (" + (rows.size() - MOST_PRINTED) + " more, which --csv writes)");
        }
        call.say("");
    }

    private static String shown(Object cell) {
        return cell instanceof Double number
                ? Double.isFinite(number) ? Numbers.format(number, 4) : "-"
                : cell.toString();
    }

    private void put(int file, String name, List<Object> header, List<List<Object>> rows) throws IOException {
        List<String> columns = header.stream().map(Object::toString).toList();
        Table.Builder table = Table.builder(new Location(name, 1), columns);
        rows.forEach(row -> table.row(row.toArray()));
        call.put(name, table.build());
        if (!files.isEmpty() && !rows.isEmpty()) {
            CsvWriter.write(files.get(file), columns, csv -> {
                for (List<Object> row : rows) {
                    for (Object cell : row) {
                        if (cell instanceof Double number) {
                            csv.number(number);
                        } else {
                            csv.text(cell.toString());
                        }
                    }
                    csv.endRow();
                }
            });
            call.say("Wrote " + files.get(file));
        }
    }
}
