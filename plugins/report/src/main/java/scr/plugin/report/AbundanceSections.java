package scr.plugin.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.result.Band;
import scr.api.result.Estimate;
import scr.api.result.RegionEstimate;

/** The sections on how many animals there were, will be, and are in each region. */
final class AbundanceSections {
    private AbundanceSections() {}

    static void overTime(ReportData data, ReportPage page) {
        List<Band> abundance = data.series("N");
        if (abundance.size() < 2) {
            return;
        }
        page.chart(
                "Abundance: " + data.centres() + " with 95% intervals.",
                "session",
                "animals",
                Map.of("abundance", abundance));
        Map<String, List<Band>> turnover = new LinkedHashMap<>();
        for (String stem : List.of("recruits", "deaths")) {
            if (!data.series(stem).isEmpty()) {
                turnover.put(stem, data.series(stem));
            }
        }
        if (!turnover.isEmpty()) {
            page.chart("Gains and losses between each session and the next.", "session", "animals", turnover);
        }
        List<String> header = new ArrayList<>(List.of("session", "habitat"));
        List<String> stems = new ArrayList<>();
        for (String stem : List.of("N", "D", "D.expected", "growth")) {
            Estimate first = data.find(stem, 0);
            if (first != null) {
                stems.add(stem);
                header.add(
                        switch (stem) {
                            case "N" -> "abundance";
                            case "growth" -> "growth to the next session";
                            default -> Text.squared(data.result.meaning(first.name()));
                        });
            }
        }
        List<List<String>> rows = new ArrayList<>();
        for (int t = 0; t < data.result.sessions().count(); t++) {
            String label = data.result.sessions().label(t);
            List<String> row = new ArrayList<>(
                    List.of(label, data.area(data.result.habitat().of(label).area())));
            for (String stem : stems) {
                Estimate estimate = data.find(stem, t);
                row.add(estimate == null ? "" : cell(Band.of("", t, estimate), stem.equals("N")));
            }
            rows.add(row);
        }
        page.table(header, rows);
    }

    private static String cell(Band band, boolean isCount) {
        return isCount
                ? Text.fixed(band.centre(), band.centre() < 10 ? 1 : 0) + " (" + Text.fixed(band.lower(), 0) + " to "
                        + Text.fixed(band.upper(), 0) + ")"
                : Text.number(band.centre()) + " (" + Text.number(band.lower()) + " to " + Text.number(band.upper())
                        + ")";
    }

    static void forecasts(ReportData data, ReportPage page) {
        for (Map<String, Object> forecast : data.result.forecasts()) {
            List<Band> ahead = new ArrayList<>();
            List<List<String>> rows = new ArrayList<>();
            for (Object each : ReportData.list(ReportData.at(forecast, "sessions"))) {
                double step = ReportData.number(each, "step");
                if (step > 0) {
                    String label = ReportData.at(each, "session").toString();
                    double x = data.result.sessions().count() - 1 + step;
                    Band band = new Band(
                            label,
                            x,
                            ReportData.number(each, "mean"),
                            ReportData.number(each, "q2.5"),
                            ReportData.number(each, "q97.5"));
                    ahead.add(band);
                    rows.add(List.of(label, cell(band, true)));
                }
            }
            Map<String, List<Band>> series = new LinkedHashMap<>();
            series.put("estimated", data.series("N"));
            series.put("forecast", ahead);
            page.heading("Forecast " + ReportData.at(forecast, "name"));
            page.list(ReportData.list(ReportData.at(forecast, "assumptions")));
            for (Object warning : ReportData.list(ReportData.at(forecast, "warnings"))) {
                page.notice("doubt", "Warning.", warning.toString());
            }
            page.chart("Abundance: means with 95% intervals.", "session", "animals", series);
            page.table(List.of("session", "abundance (95% interval)"), rows);
            risks(ReportData.list(ReportData.at(forecast, "risks")), page);
        }
    }

    private static void risks(List<?> risks, ReportPage page) {
        List<List<String>> rows = new ArrayList<>();
        for (Object risk : risks) {
            rows.add(List.of(
                    ReportData.at(risk, "session").toString(),
                    Text.number(ReportData.number(risk, "threshold")),
                    Text.fixed(100 * ReportData.number(risk, "p_below"), 1) + "%",
                    Text.fixed(100 * ReportData.number(risk, "p_ever_below"), 1) + "%"));
        }
        if (!rows.isEmpty()) {
            page.table(
                    List.of("session", "threshold", "chance of being below it", "chance of having been below it"),
                    rows);
        }
    }

    static void byRegion(ReportData data, ReportPage page) {
        List<RegionEstimate> regions = data.result.regions();
        if (regions.isEmpty()) {
            return;
        }
        page.paragraph(("use".equals(data.result.metadata().get("region_weight"))
                        ? "The living animals, each shared among the regions by its use of space"
                        : "The living animals whose activity centres are in each region")
                + ": " + data.centres() + " with 95% intervals.");
        List<String> header = new ArrayList<>(List.of("region", "habitat"));
        for (Band band : regions.get(0).abundance()) {
            header.add(data.result.sessions().count() == 1 ? "abundance" : band.label());
        }
        List<List<String>> rows = new ArrayList<>();
        List<Band> latest = new ArrayList<>();
        for (RegionEstimate region : regions) {
            List<String> row = new ArrayList<>(List.of(region.name(), data.area(region.area())));
            for (Band band : region.abundance()) {
                row.add(cell(band, true));
            }
            rows.add(row);
            Band last = region.abundance().get(region.abundance().size() - 1);
            latest.add(new Band(region.name(), latest.size(), last.centre(), last.lower(), last.upper()));
        }
        page.table(header, rows);
        if (!regions.get(0).outline().isEmpty()) {
            Maps.regions(data, regions, page);
        }
        page.chart(
                data.result.sessions().count() == 1 ? "Abundance by region." : "Abundance in the last session.",
                "region",
                "animals",
                Map.of("", latest));
    }
}
