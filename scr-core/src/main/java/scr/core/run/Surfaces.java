package scr.core.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.data.Habitat;
import scr.api.model.Surface;
import scr.api.model.Visit;
import scr.api.result.SurfaceEstimate;
import scr.core.analysis.States;
import scr.core.engine.Model;
import scr.support.io.CsvWriter;
import scr.support.io.Decimals;
import scr.support.stats.CellSummaries;

/** The posterior of a model's maps, worked out from stored states and kept in storage, one map in memory at a time. */
final class Surfaces {
    private static final long BUDGET_BYTES = 96L << 20;
    private static final int FEWEST_STATES = 200;
    private static final int SWEEPS_PER_STATE = 60;
    private static final int VALUES_PER_SWEEP = 500;
    private static final int FIGURES = 4;
    private static final int DIGITS = 6;

    private final Model model;
    private final Storage storage;

    Surfaces(Model model, Storage storage) {
        this.model = model;
        this.storage = storage;
    }

    /** Works every map out, from as many states as keeps the cost to a few percent of that of the sweeps. */
    void summarise(States states, int stored, long sweeps) throws IOException {
        List<Surface> all = model.surfaces();
        long values = all.stream().mapToLong(this::places).sum();
        long affordable = sweeps / (SWEEPS_PER_STATE + values / VALUES_PER_SWEEP);
        int count = (int) Math.min(stored, Math.max(FEWEST_STATES, affordable));
        int first = 0;
        while (first < all.size()) {
            List<CellSummaries> batch = new ArrayList<>();
            long bytes = 0;
            for (Surface surface : all.subList(first, all.size())) {
                bytes += CellSummaries.bytes(places(surface), count);
                if (bytes > BUDGET_BYTES && !batch.isEmpty()) {
                    break;
                }
                batch.add(new CellSummaries(places(surface), count));
            }
            fill(all.subList(first, first + batch.size()), batch, states, count);
            for (CellSummaries summaries : batch) {
                store(first++, summaries);
            }
        }
    }

    private void fill(List<Surface> surfaces, List<CellSummaries> summaries, States states, int count) {
        Map<Integer, double[]> buffers = new HashMap<>();
        states.visit(count, () -> {
            for (int k = 0; k < surfaces.size(); k++) {
                double[] values = buffers.computeIfAbsent(places(surfaces.get(k)), double[]::new);
                Arrays.fill(values, 0);
                surfaces.get(k).values().accept(values);
                summaries.get(k).add(values);
            }
        });
    }

    private void store(int index, CellSummaries summaries) throws IOException {
        int places = places(model.surfaces().get(index));
        ByteBuffer bytes = ByteBuffer.allocate(places * FIGURES * Float.BYTES);
        for (int place = 0; place < places; place++) {
            bytes.putFloat((float) summaries.mean(place)).putFloat((float) summaries.sd(place));
            bytes.putFloat((float) summaries.lower(place)).putFloat((float) summaries.upper(place));
        }
        storage.truncate(name(index), 0);
        storage.append(name(index), bytes.array(), bytes.capacity());
    }

    SurfaceEstimate read(int index) throws IOException {
        return new Stored(model.surfaces().get(index), figures(index));
    }

    private FloatBuffer figures(int index) throws IOException {
        byte[] bytes = new byte[places(model.surfaces().get(index)) * FIGURES * Float.BYTES];
        storage.read(name(index), 0, bytes, bytes.length);
        return ByteBuffer.wrap(bytes).asFloatBuffer();
    }

    /** Writes a file for each name, with all its sessions, and returns what each file holds. */
    Map<String, String> writeCsv(Path folder, InputCoordinates input) throws IOException {
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        for (int k = 0; k < model.surfaces().size(); k++) {
            byName.computeIfAbsent(model.surfaces().get(k).name(), name -> new ArrayList<>())
                    .add(k);
        }
        Map<String, String> files = new LinkedHashMap<>();
        for (List<Integer> indices : byName.values()) {
            Surface first = model.surfaces().get(indices.get(0));
            String stem = RunFolder.SURFACES + "/" + first.name().replaceAll("[^A-Za-z0-9._-]+", "_");
            boolean taken = files.keySet().stream().anyMatch((stem + ".csv")::equalsIgnoreCase);
            String file = stem + (taken ? "-" + (files.size() + 1) : "") + ".csv";
            List<String> header = new ArrayList<>(List.of("session", "x", "y", "mean", "sd", "q2.5", "q97.5"));
            if (!first.detectors().isEmpty()) {
                header.add(0, "detector");
            }
            CsvWriter.write(folder.resolve(file), input.extend(header), csv -> {
                for (int index : indices) {
                    writeRows(read(index), input, csv);
                }
            });
            if (first.detectors().isEmpty() && GeoTiffWriter.fits(model.habitat(), FIGURES * indices.size())) {
                writeGeoTiff(folder.resolve(file.substring(0, file.lastIndexOf('.')) + ".tif"), indices);
            }
            files.put(file, first.meaning());
        }
        return files;
    }

    /** Writes the means of all sessions, then their SDs, and so on. */
    private void writeGeoTiff(Path file, List<Integer> indices) throws IOException {
        List<String> bands = new ArrayList<>();
        for (String figure : List.of("mean", "sd", "q2.5", "q97.5")) {
            for (int index : indices) {
                bands.add(model.sessions()
                        .indexed(figure, model.surfaces().get(index).session()));
            }
        }
        GeoTiffWriter.write(file, model.habitat(), bands, band -> {
            FloatBuffer figures = figures(indices.get(band % indices.size()));
            return cell -> figures.get(FIGURES * cell + band / indices.size());
        });
    }

    private void writeRows(SurfaceEstimate map, InputCoordinates input, CsvWriter csv) throws IOException {
        String session = model.sessions().label(map.session());
        Habitat habitat = model.habitat();
        for (int place = 0; place < map.places(); place++) {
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

    private int places(Surface surface) {
        return surface.detectors().isEmpty()
                ? model.habitat().cells()
                : surface.detectors().size();
    }

    private static String name(int index) {
        return "surface-" + (index + 1);
    }

    private record Stored(Surface surface, FloatBuffer figures) implements SurfaceEstimate {
        @Override
        public String name() {
            return surface.name();
        }

        @Override
        public String meaning() {
            return surface.meaning();
        }

        @Override
        public int session() {
            return surface.session();
        }

        @Override
        public List<Visit> detectors() {
            return surface.detectors();
        }

        @Override
        public int places() {
            return figures.capacity() / FIGURES;
        }

        @Override
        public double mean(int place) {
            return figures.get(FIGURES * place);
        }

        @Override
        public double sd(int place) {
            return figures.get(FIGURES * place + 1);
        }

        @Override
        public double lower(int place) {
            return figures.get(FIGURES * place + 2);
        }

        @Override
        public double upper(int place) {
            return figures.get(FIGURES * place + 3);
        }
    }
}
