package scr.plugin.summaries;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.result.Band;
import scr.api.result.FittedModel;
import scr.api.result.RegionEstimate;
import scr.api.result.Summary;
import scr.support.io.CsvWriter;

/** Abundance in the regions that the report was given: in all, by each trait, and draw by draw. */
final class RegionSummary implements Summary<RegionEstimate> {
    private static final List<OptionalTable> TABLES =
            List.of(OptionalTable.TOTALS, OptionalTable.BY_TRAIT, OptionalTable.DRAWS);
    private static final List<String> FIGURES =
            List.of("mean", "q2.5", "q97.5", "share", "share_q2.5", "share_q97.5", "p_below_previous", "p_below_first");

    @Override
    public String name() {
        return "regions";
    }

    @Override
    public String summary() {
        return "Counts the living animals in each region that the report was given, in regions.csv and beside it.";
    }

    @Override
    public Class<RegionEstimate> type() {
        return RegionEstimate.class;
    }

    @Override
    public List<RegionEstimate> summarise(FittedModel fit) {
        RegionCounts counts = fit.summary(RegionCounts.class).get(0);
        List<RegionEstimate> estimates = new ArrayList<>();
        for (Zone zone : counts.zones()) {
            int index = estimates.size();
            List<Band> bands = IntStream.range(0, fit.sessions().count())
                    .mapToObj(t -> VectorDraws.band(
                            counts.draws(index, 0, t), fit.sessions().label(t), t))
                    .toList();
            estimates.add(new RegionEstimate(
                    zone.name(),
                    zone.habitatArea(fit.habitat()),
                    zone.polygons().stream()
                            .flatMap(part -> part.rings().stream())
                            .toList(),
                    bands));
        }
        return List.copyOf(estimates);
    }

    @Override
    public List<String> files() {
        return TABLES.stream().map(OptionalTable::name).toList();
    }

    @Override
    public List<String> written(Path folder, Map<String, Object> metadata) throws IOException {
        return OptionalTable.written(TABLES, folder);
    }

    @Override
    public List<String> write(FittedModel fit, Path folder) throws IOException {
        RegionCounts counts = fit.summary(RegionCounts.class).get(0);
        if (!counts.zones().isEmpty()) {
            fit.annotate("region_weight", ReportOptions.of(fit).byUse() ? "use" : "centre");
        }
        List<OptionalTable> written = TABLES.stream()
                .filter(table -> !counts.zones().isEmpty()
                        && (counts.groups().size() > 1 || !table.equals(OptionalTable.BY_TRAIT)))
                .toList();
        if (!written.isEmpty()) {
            // One area serves every session, unless each has its own habitat.
            Map<List<Object>, Double> areas = new HashMap<>();
            CsvWriter.write(
                    OptionalTable.TOTALS.claim(folder),
                    header("region", "session", "area"),
                    csv -> forEach(
                            fit,
                            counts,
                            0,
                            1,
                            (zone, group, t) -> figures(
                                    counts,
                                    zone,
                                    group,
                                    t,
                                    csv.text(counts.zones().get(zone).name())
                                            .text(fit.sessions().label(t))
                                            .number(areas.computeIfAbsent(
                                                    List.of(zone, fit.habitat().isBySession() ? t : 0),
                                                    key -> counts.zones()
                                                            .get(zone)
                                                            .habitatArea(fit.habitat()
                                                                    .of(fit.sessions()
                                                                            .label(t))))))));
            CsvWriter.write(
                    OptionalTable.DRAWS.claim(folder),
                    List.of("region", "session", "trait", "level", ".draw", "abundance"),
                    csv -> forEach(fit, counts, 0, counts.groups().size(), (zone, group, t) -> {
                        double[] draws = counts.draws(zone, group, t);
                        for (int k = 0; k < draws.length; k++) {
                            labels(fit, counts, zone, group, t, csv)
                                    .number(k + 1)
                                    .number(draws[k])
                                    .endRow();
                        }
                    }));
        }
        if (written.contains(OptionalTable.BY_TRAIT)) {
            CsvWriter.write(
                    OptionalTable.BY_TRAIT.claim(folder),
                    header("region", "session", "trait", "level"),
                    csv -> forEach(
                            fit,
                            counts,
                            1,
                            counts.groups().size(),
                            (zone, group, t) ->
                                    figures(counts, zone, group, t, labels(fit, counts, zone, group, t, csv))));
        }
        return written.stream().map(OptionalTable::name).toList();
    }

    @FunctionalInterface
    private interface RowWriter {
        void write(int zone, int group, int t) throws IOException;
    }

    private static void forEach(FittedModel fit, RegionCounts counts, int firstGroup, int endGroup, RowWriter writer)
            throws IOException {
        for (int zone = 0; zone < counts.zones().size(); zone++) {
            for (int group = firstGroup; group < endGroup; group++) {
                for (int t = 0; t < fit.sessions().count(); t++) {
                    writer.write(zone, group, t);
                }
            }
        }
    }

    private static List<String> header(String... labels) {
        return Stream.concat(Stream.of(labels), FIGURES.stream()).toList();
    }

    private static CsvWriter labels(FittedModel fit, RegionCounts counts, int zone, int group, int t, CsvWriter csv)
            throws IOException {
        return csv.text(counts.zones().get(zone).name())
                .text(fit.sessions().label(t))
                .text(counts.groups().get(group).trait())
                .text(counts.groups().get(group).level());
    }

    private static void figures(RegionCounts counts, int zone, int group, int t, CsvWriter csv) throws IOException {
        for (double[] draws : List.of(counts.draws(zone, group, t), counts.shares(zone, group, t))) {
            Band band = VectorDraws.band(draws, "", t);
            csv.number(band.centre()).number(band.lower()).number(band.upper());
        }
        csv.number(counts.decline(zone, group, t - 1, t))
                .number(counts.decline(zone, group, 0, t))
                .endRow();
    }

    /** The counts themselves, so that the estimates and the files share one pass over the states. */
    static final class Counts implements Summary<RegionCounts> {
        @Override
        public String name() {
            return "region-counts";
        }

        @Override
        public String summary() {
            return "Counts the animals of each region in every stored state.";
        }

        @Override
        public Class<RegionCounts> type() {
            return RegionCounts.class;
        }

        @Override
        public List<RegionCounts> summarise(FittedModel fit) {
            ReportOptions options = ReportOptions.of(fit);
            return List.of(new RegionCounts(fit, options.regions(fit), options.byUse()));
        }
    }
}
