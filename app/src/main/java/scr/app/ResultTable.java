package scr.app;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.result.Estimate;
import scr.api.result.Result;
import scr.support.text.Numbers;
import scr.support.text.TextTable;

/** Prints a run's answer: abundance and density first, then the other top-level quantities. */
final class ResultTable {
    private static final Pattern HEADLINE = Pattern.compile("(N|D|D\\.expected|trend)(\\[.*])?");
    private static final int MOST_OTHERS = 40;
    private static final List<String> HEADER = List.of("", "mean", "sd", "2.5%", "97.5%", "R-hat", "ESS", "");

    private static final List<String> ESTIMATOR_HEADER = List.of("", "estimate", "se", "2.5%", "97.5%", "");

    private ResultTable() {}

    static void print(Result run, PrintWriter out) {
        List<Estimate> headline = new ArrayList<>();
        List<Estimate> others = new ArrayList<>();
        for (Estimate estimate : run.estimates()) {
            if (HEADLINE.matcher(estimate.name()).matches()) {
                headline.add(estimate);
            } else if (estimate.topLevel()) {
                others.add(estimate);
            }
        }
        headline.sort(Comparator.comparing(
                estimate -> estimate.name().replaceFirst("\\[.*", "").replace("N", "")));
        List<Estimate> shown = new ArrayList<>(headline);
        shown.addAll(others.subList(0, Math.min(MOST_OTHERS, others.size())));

        boolean sampled = !run.metadata().containsKey("estimates");
        List<String> header = sampled ? HEADER : ESTIMATOR_HEADER;
        List<List<String>> rows = new ArrayList<>(List.of(header));
        String lastMeaning = "";
        for (Estimate estimate : shown) {
            String meaning = run.meaning(estimate.name());
            List<String> row = new ArrayList<>(row(estimate).subList(0, header.size() - 1));
            row.add(meaning.equals(lastMeaning) ? "" : meaning);
            rows.add(row);
            lastMeaning = meaning;
        }
        List<String> lines = TextTable.align(rows, c -> c == 0 || c == header.size() - 1);
        if (!headline.isEmpty() && !others.isEmpty()) {
            lines.add(1 + headline.size(), "");
        }
        lines.forEach(out::println);
        int hidden = run.estimates().size() - shown.size();
        if (hidden > 0) {
            out.println("(" + hidden + " more in summary.csv)");
        }
        out.println();
        out.println((run.converged() ? "Converged: " : "Not converged: ") + (sampled ? effort(run) : statistics(run)));
        // A sampler that was asked for may have had to give way.
        if (run.metadata().get("settings") instanceof Map<?, ?> settings
                && settings.containsKey("sampler")
                && run.metadata().get("description") instanceof Map<?, ?> description
                && description.get("sampling") instanceof List<?> sentences) {
            sentences.forEach(out::println);
        }
    }

    /** Returns a sentence on an estimator's fit. */
    private static String statistics(Result run) {
        return Stream.of("log_likelihood", "parameters", "aic")
                .filter(key -> run.metadata().get(key) instanceof Number)
                .map(key -> key.replace('_', ' ').replace("aic", "AIC") + " "
                        + number(
                                ((Number) Objects.requireNonNull(run.metadata().get(key))).doubleValue(),
                                key.equals("parameters") ? 0 : 2))
                .collect(Collectors.joining(", ", "method " + run.metadata().get("method") + ", ", "."));
    }

    /** Returns a sentence on the chains, their lengths and the seed. */
    private static String effort(Result run) {
        Map<?, ?> sampling = (Map<?, ?>) Objects.requireNonNull(run.metadata().get("sampling"));
        return String.format(
                Locale.ROOT,
                "%s of %s draws (warm-up %s, thin %s), seed %d, %.1f s.",
                Numbers.count(((Number) Objects.requireNonNull(sampling.get("chains"))).longValue(), "chain"),
                sampling.get("draws"),
                sampling.get("warmup"),
                sampling.get("thin"),
                run.fitted().seed(),
                run.fitted().seconds());
    }

    private static List<String> row(Estimate e) {
        double ess = e.essTail() < e.essBulk() ? e.essTail() : e.essBulk();
        // Two digits of the SD say how many of the others mean anything.
        double scale = e.sd() > 0 ? e.sd() : Math.abs(e.mean()) / 100;
        int places = scale > 0 ? Math.max(0, 1 - (int) Math.floor(Math.log10(scale))) : 0;
        return List.of(
                e.name(),
                number(e.mean(), places),
                number(e.sd(), places),
                number(e.lower(), places),
                number(e.upper(), places),
                number(e.rhat(), 3),
                number(Math.floor(ess), 0));
    }

    private static String number(double value, int places) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        if (places > 8 || Math.abs(value) >= 1e9) {
            return String.format(Locale.ROOT, "%.2e", value);
        }
        return BigDecimal.valueOf(value)
                .setScale(places, RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
