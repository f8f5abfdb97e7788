package scr.core.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import scr.api.Extension;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Region;
import scr.api.result.Output;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;

/** Writes what follows from a finished run: its checks of fit, what the user has asked for, and every {@link Output}. */
public final class Reporter {
    private final Run run;
    private final Path folder;
    private final Registry registry;
    private ReportOptions options;

    /**
     * Prepares to report on the run in a folder.
     *
     * @param reset whether to forget what earlier reports were asked for
     */
    public Reporter(Run run, Path folder, boolean reset) {
        this.run = run;
        this.folder = folder;
        registry = run.loaded().registry();
        options = reset ? ReportOptions.NONE : ReportOptions.read(folder);
    }

    /**
     * Asks for abundance by region.
     *
     * @param source a covariate of the habitat, or else a file of polygons
     */
    public void regions(String source) {
        Location where = Location.of("--regions");
        List<String> columns = run.habitat().covariateNames();
        if (columns.contains(source)) {
            options = new ReportOptions(List.of(), source, options.animals(), options.replicates());
            return;
        }
        DataFiles files = new DataFiles(registry.all(Extension.class), Path::of, Map.of());
        if (!files.isRegions(source)) {
            throw InputException.at(
                    where,
                    "'" + source + "' is neither a file of polygons nor a column of the habitat.",
                    columns.isEmpty() ? "Give a GeoJSON file or a shapefile." : Names.suggest(source, columns));
        }
        List<Region> polygons = run.loaded().composer().locate(files.regions(source, where), source);
        Habitat habitat = run.habitat();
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
        options = new ReportOptions(polygons, "", options.animals(), options.replicates());
    }

    /** Asks for the draws of each seen animal's centres and fate. */
    public void animals() {
        options = new ReportOptions(options.polygons(), options.column(), true, options.replicates());
    }

    /** Sets how many data sets the predictive checks draw. */
    public void replicates(int count) {
        options = new ReportOptions(options.polygons(), options.column(), options.animals(), count);
    }

    /** Locks the folder, keeps what was asked for, and writes. Returns a sentence for each thing that failed. */
    public List<String> rewrite() {
        try (RunFolder locked = RunFolder.lock(folder)) {
            run.findings().use(folder, options);
            run.regions(); // Bad regions are refused before anything changes.
            options.write(locked.path());
            return write();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the report in " + folder + ": " + e.getMessage(), e);
        }
    }

    /** Returns the names of the files that are written. */
    public List<String> files() {
        List<String> files = new ArrayList<>();
        registry.all(Output.class).forEach(output -> files.addAll(output.files()));
        files.add(FindingFiles.CHECKS);
        if (hasRegions()) {
            files.add(FindingFiles.REGIONS);
        }
        if (options.animals()) {
            files.add(FindingFiles.ANIMALS);
        }
        return files;
    }

    private boolean hasRegions() {
        return !options.polygons().isEmpty() || !options.column().isEmpty();
    }

    /** Writes into a folder that is already locked. Returns a sentence for each thing that failed. */
    List<String> write() throws IOException {
        run.findings().use(folder, options);
        List<String> failures = new ArrayList<>();
        try {
            FindingFiles.writeChecks(run, folder);
        } catch (RuntimeException e) {
            String culprit =
                    registry.blame(e).map(plugin -> "The plugin " + plugin).orElse("scr");
            failures.add(failure(culprit, List.of(FindingFiles.CHECKS), e));
        }
        if (hasRegions()) {
            FindingFiles.writeRegions(run, folder);
        } else {
            Files.deleteIfExists(folder.resolve(FindingFiles.REGIONS));
        }
        if (options.animals()) {
            FindingFiles.writeAnimals(run, folder);
        } else {
            Files.deleteIfExists(folder.resolve(FindingFiles.ANIMALS));
        }
        for (Output output : registry.all(Output.class)) {
            try {
                output.write(run, folder);
            } catch (IOException | RuntimeException | LinkageError e) {
                failures.add(failure("The plugin " + registry.owner(output).orElseThrow(), output.files(), e));
            }
        }
        return failures;
    }

    private static String failure(String culprit, List<String> files, Throwable cause) {
        return culprit + " failed to write " + String.join(", ", files) + ": " + cause
                + ". The draws and summaries are unaffected. 'scr report' on the run's folder tries again.";
    }
}
