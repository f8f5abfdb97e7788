package scr.plugin.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.result.Band;
import scr.api.result.Estimate;
import scr.api.result.RegionEstimate;

/** The sections on how many animals there were, will be, and are in each region. */
final class Abundance {
    private Abundance() {}

    static void overTime(Facts facts, Html page) {
        List<Band> abundance = facts.series("N");
        if (abundance.size() < 2) {
            return;
        }
        page.chart(
                "Abundance: posterior means with 95% intervals.", "session", "animals", Map.of("abundance", abundance));
        Map<String, List<Band>> turnover = new LinkedHashMap<>();
        for (String stem : List.of("recruits", "deaths")) {
            if (!facts.series(stem).isEmpty()) {
                turnover.put(stem, facts.series(stem));
            }
        }
        if (!turnover.isEmpty()) {
            page.chart("Gains and losses between each session and the next.", "session", "animals", turnover);
        }
        List<String> header = new ArrayList<>(List.of("session"));
        List<String> stems = new ArrayList<>();
        for (String stem : List.of("N", "D", "growth")) {
            Estimate first = facts.find(stem, 0);
            if (first != null) {
                stems.add(stem);
                header.add(
                        stem.equals("growth")
                                ? "growth to the next session"
                                : Text.squared(facts.result.meaning(first.name())));
            }
        }
        List<List<String>> rows = new ArrayList<>();
        for (int t = 0; t < facts.result.sessions().count(); t++) {
            List<String> row = new ArrayList<>(List.of(facts.result.sessions().label(t)));
            for (String stem : stems) {
                Estimate estimate = facts.find(stem, t);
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

    static void forecasts(Facts facts, Html page) {
        for (Map<String, Object> forecast : facts.result.forecasts()) {
            List<Band> ahead = new ArrayList<>();
            List<List<String>> rows = new ArrayList<>();
            for (Object each : Facts.list(Facts.at(forecast, "sessions"))) {
                double step = Facts.number(each, "step");
                if (step > 0) {
                    String label = Facts.at(each, "session").toString();
                    double x = facts.result.sessions().count() - 1 + step;
                    Band band = new Band(
                            label,
                            x,
                            Facts.number(each, "mean"),
                            Facts.number(each, "q2.5"),
                            Facts.number(each, "q97.5"));
                    ahead.add(band);
                    rows.add(List.of(label, cell(band, true)));
                }
            }
            Map<String, List<Band>> series = new LinkedHashMap<>();
            series.put("estimated", facts.series("N"));
            series.put("forecast", ahead);
            page.heading("Forecast " + Facts.at(forecast, "name"));
            page.list(Facts.list(Facts.at(forecast, "assumptions")));
            for (Object warning : Facts.list(Facts.at(forecast, "warnings"))) {
                page.notice("doubt", "Warning.", warning.toString());
            }
            page.chart("Abundance: means with 95% intervals.", "session", "animals", series);
            page.table(List.of("session", "abundance (95% interval)"), rows);
            risks(Facts.list(Facts.at(forecast, "risks")), page);
        }
    }

    private static void risks(List<?> risks, Html page) {
        List<List<String>> rows = new ArrayList<>();
        for (Object risk : risks) {
            rows.add(List.of(
                    Facts.at(risk, "session").toString(),
                    Text.number(Facts.number(risk, "threshold")),
                    Text.fixed(100 * Facts.number(risk, "p_below"), 1) + "%",
                    Text.fixed(100 * Facts.number(risk, "p_ever_below"), 1) + "%"));
        }
        if (!rows.isEmpty()) {
            page.table(
                    List.of("session", "threshold", "chance of being below it", "chance of having been below it"),
                    rows);
        }
    }

    static void byRegion(Facts facts, Html page) {
        List<RegionEstimate> regions = facts.result.regions();
        if (regions.isEmpty()) {
            return;
        }
        page.paragraph(
                "The living animals whose activity centres are in each region: posterior means with 95% intervals.");
        List<String> header = new ArrayList<>(List.of("region", "habitat"));
        for (Band band : regions.get(0).abundance()) {
            header.add(facts.result.sessions().count() == 1 ? "abundance" : band.label());
        }
        List<List<String>> rows = new ArrayList<>();
        List<Band> latest = new ArrayList<>();
        for (RegionEstimate region : regions) {
            List<String> row = new ArrayList<>(List.of(region.name(), facts.area(region.area())));
            for (Band band : region.abundance()) {
                row.add(cell(band, true));
            }
            rows.add(row);
            Band last = region.abundance().get(region.abundance().size() - 1);
            latest.add(new Band(region.name(), latest.size(), last.centre(), last.lower(), last.upper()));
        }
        page.table(header, rows);
        if (!regions.get(0).outline().isEmpty()) {
            Maps.regions(facts, regions, page);
        }
        page.chart(
                facts.result.sessions().count() == 1 ? "Abundance by region." : "Abundance in the last session.",
                "region",
                "animals",
                Map.of("", latest));
    }
}
