package scr.plugin.hazards;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.model.Sessions;
import scr.api.result.Band;
import scr.api.result.Estimate;
import scr.api.result.ReportSection;
import scr.api.result.Result;

/** The report's section on what the animals died of. */
final class CausesSection implements ReportSection {
    private static final String STEM = "deaths.";

    @Override
    public String name() {
        return "causes-of-death";
    }

    @Override
    public String summary() {
        return "Shows the deaths from each cause by session, and each cause's share of all deaths.";
    }

    @Override
    public String title() {
        return "Causes of death";
    }

    @Override
    public void write(Result result, Page page) {
        Sessions sessions = result.sessions();
        Map<String, List<Band>> byCause = new LinkedHashMap<>();
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (Estimate estimate : result.estimates()) {
            String name = estimate.name();
            for (int t = 0; t < sessions.count() && name.startsWith(STEM); t++) {
                String index = "[" + sessions.label(t) + "]";
                if (!estimate.topLevel() && name.endsWith(index)) {
                    String cause = name.substring(STEM.length(), name.length() - index.length());
                    byCause.computeIfAbsent(cause, key -> new ArrayList<>())
                            .add(Band.of(sessions.label(t), t, estimate));
                    totals.merge(
                            cause,
                            Arrays.stream(result.draws(name))
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray(),
                            CausesSection::sum);
                }
            }
        }
        if (byCause.isEmpty()) {
            return;
        }
        page.paragraph("These are all deaths, whether or not a carcass was found: means with 95% intervals.");
        page.chart("Deaths between each session and the next.", "session", "deaths", byCause);
        double[] all = totals.values().stream().reduce(CausesSection::sum).orElseThrow();
        List<Band> shares = new ArrayList<>();
        totals.forEach((cause, deaths) -> {
            double[] percent = IntStream.range(0, all.length)
                    .filter(k -> all[k] > 0)
                    .mapToDouble(k -> 100 * deaths[k] / all[k])
                    .sorted()
                    .toArray();
            if (percent.length > 0) {
                int tail = percent.length / 40;
                double mean = Arrays.stream(percent).sum() / percent.length;
                shares.add(new Band(cause, shares.size(), mean, percent[tail], percent[percent.length - 1 - tail]));
            }
        });
        page.chart(
                "Each cause's share of the deaths during the study.", "cause", "% of deaths", Map.of("share", shares));
    }

    private static double[] sum(double[] first, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, k -> first[k] + second[k]);
        return sum;
    }
}
