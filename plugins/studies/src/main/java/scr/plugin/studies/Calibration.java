package scr.plugin.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import scr.plugin.studies.Outcome.Score;
import scr.plugin.studies.Outcome.Status;
import scr.support.html.Svg;
import scr.support.io.CsvWriter;
import scr.support.text.Numbers;

/**
 * Simulation-based calibration (Talts et al. 2018): if parameters are drawn from the prior and the sampler is right,
 * each true value's rank among the posterior draws is uniform. Neyman's smooth test of order 2 looks for a shift and
 * for a wrong width.
 */
final class Calibration {
    /** The chance that a right sampler fails, shared between the quantities. */
    private static final double LEVEL = 0.01;

    private static final int FEWEST = 20;

    private final Study study;
    private final FitOutcomes cell;
    private final List<Ranks> ranks;

    /** What the ranks say. */
    enum Verdict {
        PASS,
        FAIL,
        INCONCLUSIVE
    }

    /**
     * One quantity's test. Both statistics are standard normal if the ranks are uniform.
     *
     * @param quantity its name
     * @param values the ranks, from 0 to 1
     * @param shift above 0 if true values tend to lie above the draws
     * @param width above 0 if they tend to lie in the tails
     */
    record Ranks(String quantity, List<Double> values, double shift, double width) {
        static Ranks of(String quantity, double[] all) {
            double[] u = Arrays.stream(all).filter(Double::isFinite).toArray();
            double shift = Arrays.stream(u).map(x -> Math.sqrt(3) * (2 * x - 1)).sum();
            double width = Arrays.stream(u)
                    .map(x -> Math.sqrt(5) * (6 * x * x - 6 * x + 1))
                    .sum();
            return new Ranks(
                    quantity,
                    Arrays.stream(u).boxed().toList(),
                    shift / Math.sqrt(u.length),
                    width / Math.sqrt(u.length));
        }

        /** Returns the tail of a chi-square with two degrees of freedom. */
        double p() {
            return Math.exp(-(shift * shift + width * width) / 2);
        }
    }

    Calibration(Study study, FitOutcomes cell) {
        this.study = study;
        this.cell = cell;
        ranks = cell.quantities().stream()
                .map(quantity -> Ranks.of(quantity, cell.values(quantity, Score::rank)))
                .filter(each -> !each.values().isEmpty())
                .toList();
    }

    private boolean fails(Ranks test) {
        return test.values().size() >= FEWEST && test.p() < LEVEL / ranks.size();
    }

    Verdict verdict() {
        if (cell.count(Status.FAILED) > 0 || ranks.stream().anyMatch(this::fails)) {
            return Verdict.FAIL;
        }
        int finished = cell.count(Status.CONVERGED, Status.UNCONVERGED);
        return finished < Math.max(FEWEST, study.replicates() / 2) ? Verdict.INCONCLUSIVE : Verdict.PASS;
    }

    private String inWords() {
        int finished = cell.count(Status.CONVERGED, Status.UNCONVERGED);
        String wrong = ranks.stream().filter(this::fails).map(Ranks::quantity).collect(Collectors.joining(", "));
        return switch (verdict()) {
            case PASS ->
                "PASS: no quantity's ranks depart from uniform in " + finished
                        + " replicates, which would likely show a bias of "
                        + Numbers.format(4.5 / Math.sqrt(finished), 1) + " posterior SDs.";
            case INCONCLUSIVE ->
                "INCONCLUSIVE: only " + finished + " fits finished. At least " + FEWEST
                        + " are needed, and half of the replicates.";
            case FAIL ->
                wrong.isEmpty()
                        ? "FAIL: " + Numbers.count(cell.count(Status.FAILED), "fit")
                                + " ended in a fault of scr or of a plugin; see fits.csv."
                        : "FAIL: the ranks of " + wrong
                                + " are not uniform. A sampler, a density or a simulator is wrong"
                                + (cell.count(Status.UNCONVERGED) > 0
                                        ? ", or the chains that did not converge were too short."
                                        : ".");
        };
    }

    private String finding(Ranks test) {
        if (!fails(test)) {
            return "uniform";
        }
        if (Math.abs(test.shift()) > Math.abs(test.width())) {
            return test.shift() > 0 ? "draws too low" : "draws too high";
        }
        return test.width() > 0 ? "draws too narrow" : "draws too wide";
    }

    private ResultSheet sheet() {
        return new ResultSheet(
                List.of("quantity", "ranks", "shift z", "width z", "p"),
                2,
                ranks.stream()
                        .map(each -> List.of(
                                each.quantity(),
                                finding(each),
                                String.format(Locale.ROOT, "%.1f", each.shift()),
                                String.format(Locale.ROOT, "%.1f", each.width()),
                                Numbers.format(each.p(), 2)))
                        .toList());
    }

    void print(Consumer<String> out) {
        sheet().print(out);
        out.accept(inWords());
    }

    void write(Path folder) throws IOException {
        CsvWriter.write(
                folder.resolve("calibration.csv"),
                List.of("quantity", "n", "shift_z", "width_z", "p", "finding"),
                csv -> {
                    for (Ranks each : ranks) {
                        csv.text(each.quantity())
                                .number(each.values().size())
                                .number(each.shift())
                                .number(each.width());
                        csv.number(each.p()).text(finding(each)).endRow();
                    }
                });
        StudyPage page = new StudyPage("Calibration: " + study.title());
        if (verdict() == Verdict.PASS) {
            page.paragraph(inWords());
        } else {
            page.notice(inWords());
        }
        page.paragraph(
                StudyReport.tally(study, List.of(cell)) + " Seed " + study.seed() + "; scr " + study.version() + ".");
        page.heading("Rank plots");
        page.paragraph(
                "Each replicate draws the parameters from their priors, simulates data and fits them. The bars count where the true values rank among the posterior draws; about 99% should end within the grey band. A slope means bias, a U a posterior that is too narrow, and a hump one that is too wide.");
        ranks.forEach(each -> page.add(histogram(each), "Ranks of " + each.quantity() + ": " + finding(each)));
        page.heading("Tests");
        page.paragraph("A quantity fails if its p is below " + LEVEL + " divided by the number of quantities, "
                + ranks.size() + ".");
        page.add(sheet());
        ResultSheet failures = StudyReport.failures(List.of(cell));
        if (!failures.rows().isEmpty()) {
            page.heading("Failed fits");
            page.add(failures);
        }
        page.write(folder.resolve("report.html"));
    }

    private Svg histogram(Ranks test) {
        int n = test.values().size();
        int[] counts = new int[n < 100 ? 5 : n < 400 ? 10 : 20];
        test.values().forEach(rank -> counts[Math.min(counts.length - 1, (int) (rank * counts.length))]++);
        double expected = (double) n / counts.length;
        double reach = 2.576 * Math.sqrt(expected * (1 - 1.0 / counts.length));
        double scale =
                110 / Math.max(expected + reach, Arrays.stream(counts).max().orElse(1));
        double base = 136;
        double width = 220.0 / counts.length;
        Svg svg = new Svg(250, 160);
        svg.text(120, 16, "middle", test.quantity());
        svg.rectangle(
                10, base - scale * (expected + reach), 220, scale * (reach + Math.min(reach, expected)), Svg.FAINT);
        for (int bin = 0; bin < counts.length; bin++) {
            svg.rectangle(
                    11 + bin * width,
                    base - scale * counts[bin],
                    width - 2,
                    scale * counts[bin],
                    fails(test) ? "#d55e00cc" : "#0072b2aa");
        }
        svg.line(10, base - scale * expected, 230, base - scale * expected, Svg.INK, 1);
        svg.text(10, base + 14, "start", "below all draws");
        svg.text(230, base + 14, "end", "above all");
        return svg;
    }
}
