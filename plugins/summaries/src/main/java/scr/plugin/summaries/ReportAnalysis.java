package scr.plugin.summaries;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import scr.api.Key;
import scr.api.analysis.Analysis;
import scr.api.analysis.Findings;
import scr.api.analysis.Workspace;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Region;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.support.model.RegionFiles;

/** Keeps what the user asks of a run's report, and has its files written again. */
final class ReportAnalysis implements Analysis {
    private static final int FEWEST_REPLICATES = 20;
    private static final double LEAST_COVERED = 0.99;

    @Override
    public String name() {
        return "report";
    }

    @Override
    public String summary() {
        return "Writes a run's report and checks of fit again, with regions if asked. The run remembers the options.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.text(
                        "regions",
                        "A file of polygons, or a column of the habitat, whose regions get an abundance each."),
                Key.text(
                        "weight",
                        "\"centre\" counts an animal where its centre is; \"use\" shares it among the regions by its use of space."),
                new Key("animals", Key.Kind.FLAG, "Write the draws of each seen animal's centres and fate."),
                new Key(
                        "all-cells",
                        Key.Kind.FLAG,
                        "Write maps as CSV too, even if the habitat has over a million cells."),
                Key.number("replicates", "The data sets drawn for the checks of fit; 100 to 1000 by the run's length."),
                new Key("reset", Key.Kind.FLAG, "Forget earlier options, and remove the files that they added."));
    }

    @Override
    public Findings.Status run(Call call) throws IOException {
        FittedModel fit = call.fit();
        ReportOptions options = options(call, fit);
        Path folder = fit.folder().orElse(Path.of(""));
        List<String> failures = new ArrayList<>();
        List<String> written = fit.rewriteFiles(
                () -> {
                    try {
                        options.write(folder);
                    } catch (IOException e) {
                        throw new UncheckedIOException(
                                "Cannot write the report in " + folder + ": " + e.getMessage(), e);
                    }
                },
                failures::add);
        if (!failures.isEmpty()) {
            throw new IOException(String.join(" ", failures));
        }
        written.forEach(file -> call.say("Wrote " + folder.resolve(file)));
        return Findings.Status.DONE;
    }

    /** Returns the options in force. Bad ones are refused here, before anything changes. */
    private static ReportOptions options(Call call, FittedModel fit) {
        Settings asked = call.options();
        ReportOptions earlier = asked.flag("reset", false) ? ReportOptions.NONE : ReportOptions.of(fit);
        int replicates = asked.integer("replicates", earlier.replicates());
        if (asked.has("replicates") && replicates < FEWEST_REPLICATES) {
            throw asked.error(
                    "replicates",
                    "The checks of fit cannot rest on " + replicates + " replicates.",
                    "Give at least " + FEWEST_REPLICATES + ".");
        }
        boolean animals = earlier.animals() || asked.flag("animals", false);
        boolean allCells = earlier.allCells() || asked.flag("all-cells", false);
        String source = asked.text("regions", "");
        boolean byUse =
                asked.has("weight") ? asked.choice("weight", "centre", "use").equals("use") : earlier.byUse();
        ReportOptions options;
        if (source.isEmpty()) {
            options = new ReportOptions(earlier.polygons(), earlier.column(), byUse, animals, allCells, replicates);
        } else if (fit.habitat().covariateNames().contains(source)) {
            options = new ReportOptions(List.of(), source, byUse, animals, allCells, replicates);
            if (fit.habitat().changesBySession(source)) {
                call.warn(
                        "'" + source
                                + "' has values for each session. A cell stays in the region that it has in its first session.");
            }
        } else {
            options = new ReportOptions(
                    polygons(source, call.workspace(), fit), "", byUse, animals, allCells, replicates);
        }
        List<Zone> zones = options.regions(fit);
        if (byUse && zones.isEmpty()) {
            throw asked.error("weight", "There are no regions to share the animals among.", "Give --regions too.");
        }
        if (byUse) {
            SpaceUse.survey(fit);
        }
        for (Zone zone : zones) {
            double covered = zone.covered(fit);
            if (covered < LEAST_COVERED) {
                call.warn(
                        "The habitat covers only " + (int) (100 * covered) + "% of the region '" + zone.name()
                                + "', and its abundance is that of this part alone. Widen the habitat, or use 'scr predict --region'.");
            }
        }
        return options;
    }

    private static List<Region> polygons(String source, Workspace workspace, ModelState model) {
        Location where = Location.of("--regions");
        Habitat habitat = model.habitat();
        List<String> columns = habitat.covariateNames();
        if (!RegionFiles.isRegions(source, workspace)) {
            throw InputException.at(
                    where,
                    "'" + source + "' is neither a file of polygons nor a column of the habitat.",
                    columns.isEmpty()
                            ? "Give a shapefile, GeoPackage, GeoJSON or KML file."
                            : Names.suggest(source, columns));
        }
        List<Region> polygons = RegionFiles.read(source, where, workspace, model);
        if (polygons.stream()
                .map(Region::bounds)
                .allMatch(box -> box.xMax() < habitat.xMin()
                        || box.xMin() > habitat.xMax()
                        || box.yMax() < habitat.yMin()
                        || box.yMin() > habitat.yMax())) {
            throw InputException.at(
                    Location.of(source),
                    "None of these polygons touches the habitat.",
                    "Give them in the coordinates and units of the detectors, or state their reference system.");
        }
        return polygons;
    }
}
