package scr.plugin.summaries;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Habitat;
import scr.api.model.Surface;
import scr.api.model.Visit;
import scr.api.result.FittedModel;
import scr.api.result.ModelState;
import scr.api.result.Summary;
import scr.api.result.SurfaceEstimate;
import scr.support.io.CsvWriter;
import scr.support.io.Decimals;

/** The posterior of a model's maps, and the folder {@code surfaces} that holds them as CSV and GeoTIFF. */
final class SurfaceSummary implements Summary<SurfaceEstimate> {
    private static final String FILE = "surfaces";

    /** The key of {@code run.json} that says what each file holds. */
    private static final String LISTED = "surfaces";

    private static final int DIGITS = 6;

    /** A table of more cells takes hundreds of megabytes, so it is written only on request. */
    private static final int MOST_TABLED = 1_000_000;

    @Override
    public String name() {
        return "maps";
    }

    @Override
    public String summary() {
        return "Writes the posterior of each map to the folder surfaces, as CSV and GeoTIFF.";
    }

    @Override
    public Class<SurfaceEstimate> type() {
        return SurfaceEstimate.class;
    }

    @Override
    public List<SurfaceEstimate> summarise(FittedModel fit) {
        return fit.states() == 0 ? List.of() : new SurfaceFigures(fit);
    }

    @Override
    public List<String> files() {
        return List.of(FILE);
    }

    @Override
    public List<String> written(Path folder, Map<String, Object> metadata) throws IOException {
        if (!(metadata.get(LISTED) instanceof Map<?, ?> listed) || !Files.isDirectory(folder.resolve(FILE))) {
            return List.of();
        }
        Set<String> stems =
                listed.keySet().stream().map(file -> stem(file.toString())).collect(Collectors.toSet());
        try (Stream<Path> all = Files.list(folder.resolve(FILE))) {
            return all.map(file -> FILE + "/" + file.getFileName())
                    .filter(file -> file.matches(".*\\.(csv|tif|tif\\.aux\\.xml)"))
                    .filter(file -> stems.contains(stem(file))
                            || stems.contains(file.replaceFirst("-session-[0-9]+\\.tif.*", "")))
                    .toList();
        }
    }

    private static String stem(String file) {
        return file.replaceFirst("\\.(csv|tif|tif\\.aux\\.xml)$", "");
    }

    /** Writes a file for each name, with all its sessions. Only new draws change them, and those unlist them. */
    @Override
    public List<String> write(FittedModel fit, Path folder) throws IOException {
        boolean tables =
                fit.habitat().cells() <= MOST_TABLED || ReportOptions.of(fit).allCells();
        if (fit.result().metadata().get(LISTED) instanceof Map<?, ?> listed
                && (!tables
                        || listed.keySet().stream()
                                .allMatch(file -> file.toString().endsWith(".csv")))
                && listed.keySet().stream().allMatch(file -> Files.exists(folder.resolve(file.toString())))) {
            return List.of();
        }
        List<SurfaceEstimate> maps = summarise(fit);
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        for (int k = 0; k < maps.size(); k++) {
            byName.computeIfAbsent(fit.surfaces().get(k).name(), name -> new ArrayList<>())
                    .add(k);
        }
        Map<String, String> files = new LinkedHashMap<>();
        for (List<Integer> indices : byName.values()) {
            Surface first = fit.surfaces().get(indices.get(0));
            String wanted = FILE + "/" + first.name().replaceAll("[^A-Za-z0-9._-]+", "_");
            boolean taken = files.keySet().stream().map(SurfaceSummary::stem).anyMatch(wanted::equalsIgnoreCase);
            String stem = wanted + (taken ? "-" + (files.size() + 1) : "");
            boolean table = tables
                    || !first.detectors().isEmpty()
                    || fit.habitat().isBySession()
                    || !GeoTiffWriter.fits(fit.habitat(), SurfaceFigures.NAMES.size() * indices.size());
            if (table) {
                writeCsv(folder.resolve(stem + ".csv"), fit, maps, indices);
            }
            if (first.detectors().isEmpty() && fit.habitat().isBySession()) {
                for (int index : indices) {
                    int t = fit.surfaces().get(index).session();
                    writeGeoTiff(folder.resolve(stem + "-session-" + (t + 1) + ".tif"), fit, maps, List.of(index));
                }
            } else if (first.detectors().isEmpty()) {
                writeGeoTiff(folder.resolve(stem + ".tif"), fit, maps, indices);
            }
            files.put(stem + (table ? ".csv" : ".tif"), first.meaning());
        }
        fit.annotate(LISTED, files);
        return files.isEmpty() ? List.of() : files();
    }

    private static void writeCsv(Path file, ModelState model, List<SurfaceEstimate> maps, List<Integer> indices)
            throws IOException {
        InputCoordinates input = new InputCoordinates(model);
        List<String> header = new ArrayList<>(List.of("session", "x", "y"));
        header.addAll(SurfaceFigures.NAMES);
        if (!model.surfaces().get(indices.get(0)).detectors().isEmpty()) {
            header.add(0, "detector");
        }
        CsvWriter.write(file, input.extend(header), csv -> {
            for (int index : indices) {
                writeRows(model, maps.get(index), input, csv);
            }
        });
    }

    private static void writeRows(ModelState model, SurfaceEstimate map, InputCoordinates input, CsvWriter csv)
            throws IOException {
        String session = model.sessions().label(map.session());
        Habitat habitat = model.habitat();
        for (int place : map.detectors().isEmpty()
                ? habitat.cellsOf(session)
                : IntStream.range(0, map.places()).toArray()) {
            Visit visit = map.detectors().isEmpty() ? null : map.detectors().get(place);
            double x = visit == null ? habitat.x(place) : visit.x();
            double y = visit == null ? habitat.y(place) : visit.y();
            if (visit != null) {
                csv.text(visit.detector());
            }
            csv.text(session).exact(x).exact(y);
            csv.exact(Decimals.round(map.mean(place), DIGITS)).exact(Decimals.round(map.sd(place), DIGITS));
            csv.exact(Decimals.round(map.lower(place), DIGITS)).exact(Decimals.round(map.upper(place), DIGITS));
            input.add(x, y, csv).endRow();
        }
    }

    /** Writes the means of all sessions, then their SDs, and so on. */
    private static void writeGeoTiff(Path file, ModelState model, List<SurfaceEstimate> maps, List<Integer> indices)
            throws IOException {
        List<String> bands = new ArrayList<>();
        for (String figure : SurfaceFigures.NAMES) {
            indices.forEach(index -> bands.add(
                    model.sessions().indexed(figure, model.surfaces().get(index).session())));
        }
        String session =
                model.sessions().label(model.surfaces().get(indices.get(0)).session());
        Habitat habitat = model.habitat().of(session);
        int[] cells = model.habitat().cellsOf(session);
        if (GeoTiffWriter.fits(habitat, bands.size())) {
            GeoTiffWriter.write(file, habitat, model.landscape().plane(), bands, band -> {
                SurfaceEstimate map = maps.get(indices.get(band % indices.size()));
                IntToDoubleFunction figure = List.<IntToDoubleFunction>of(map::mean, map::sd, map::lower, map::upper)
                        .get(band / indices.size());
                return cell -> figure.applyAsDouble(cells[cell]);
            });
        }
    }
}
