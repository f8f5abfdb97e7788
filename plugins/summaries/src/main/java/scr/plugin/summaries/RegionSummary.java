package scr.plugin.summaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import scr.api.result.Band;
import scr.api.result.FittedModel;
import scr.api.result.RegionEstimate;
import scr.api.result.Summary;
import scr.support.io.CsvWriter;

/** Abundance in the regions that the report was given, and {@code regions.csv}. */
final class RegionSummary implements Summary<RegionEstimate> {
    private static final String FILE = "regions.csv";

    @Override
    public String name() {
        return "regions";
    }

    @Override
    public String summary() {
        return "Counts the living animals in each region that the report was given, in regions.csv.";
    }

    @Override
    public Class<RegionEstimate> type() {
        return RegionEstimate.class;
    }

    @Override
    public List<RegionEstimate> summarise(FittedModel fit) {
        return ReportOptions.of(fit).regions(fit).estimate(fit);
    }

    @Override
    public List<String> files() {
        return List.of(FILE);
    }

    @Override
    public List<String> write(FittedModel fit, Path folder) throws IOException {
        if (!ReportOptions.of(fit).hasRegions()) {
            Files.deleteIfExists(folder.resolve(FILE));
            return List.of();
        }

        List<RegionEstimate> regions = fit.summary(type());
        CsvWriter.write(folder.resolve(FILE), List.of("region", "session", "area", "mean", "q2.5", "q97.5"), csv -> {
            for (RegionEstimate region : regions) {
                for (Band band : region.abundance()) {
                    csv.text(region.name()).text(band.label()).number(region.area());
                    csv.number(band.centre())
                            .number(band.lower())
                            .number(band.upper())
                            .endRow();
                }
            }
        });
        return files();
    }
}
