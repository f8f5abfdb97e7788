package scr.core.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;
import scr.support.io.Json;
import scr.support.text.Numbers;

/** Where one forecast is kept: a folder of its own under the run's {@code forecasts}. */
public final class ForecastFolder {
    private static final String FORMAT = "scr-forecast";
    private static final int VERSION = 1;
    private static final String MANIFEST = "forecast.json";
    private static final List<String> SUMMARY = List.of("session", "step", "mean", "sd", "q2.5", "q50", "q97.5");
    private static final List<String> RISK = List.of("session", "step", "threshold", "p_below", "p_ever_below");
    private static final int MAP_DIGITS = 6;

    private final Path path;
    private final String name;

    private ForecastFolder(Path run, String name) {
        this.name = name;
        path = run.resolve("forecasts").resolve(name);
    }

    /** Returns the first free one of {@code 1}, {@code 2} and so on. */
    public static ForecastFolder next(Path run) {
        return IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> new ForecastFolder(run, Integer.toString(k)))
                .filter(folder -> !Files.exists(folder.path))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the one of that name, which must be free unless it may be replaced. */
    public static ForecastFolder named(Path run, String name, boolean replace) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,79}")) {
            throw InputException.at(
                    Location.of("--name"),
                    "'" + name + "' cannot name a folder.",
                    "Use up to 80 letters, digits, dots, hyphens and underscores, starting with a letter or a digit.");
        }
        ForecastFolder folder = new ForecastFolder(run, name);
        if (!replace && Files.exists(folder.path)) {
            throw InputException.at(
                    Location.of(folder.path.toString()),
                    "There is already a forecast of this name.",
                    "Choose another name, or add --force to replace it.");
        }
        return folder;
    }

    /** Returns the folder. */
    public Path path() {
        return path;
    }

    /** Writes the files. The manifest comes last, so a folder that has one is whole. */
    public void write(Forecast forecast) throws IOException {
        List<List<Object>> summary = forecast.abundance().stream()
                .map(n -> List.<Object>of(n.session(), n.step(), n.mean(), n.sd(), n.lower(), n.median(), n.upper()))
                .toList();
        List<List<Object>> risks = forecast.risks().stream()
                .map(r -> List.<Object>of(r.session(), r.step(), r.threshold(), r.below(), r.everBelow()))
                .toList();
        Files.deleteIfExists(path.resolve(MANIFEST));
        writeRows("summary.csv", SUMMARY, summary);
        writeRows("risk.csv", RISK, risks);
        writeDraws(forecast);
        writeDensity(forecast);
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("version", VERSION);
        json.put("name", name);
        json.put("seed", forecast.scenario.seed());
        json.put("draws", forecast.scenario.draws());
        json.put("interval", forecast.horizon.interval());
        json.put("posterior_states", Math.min(forecast.run.states(), forecast.scenario.draws()));
        json.put("density", forecast.densityMeaning);
        json.put("assumptions", forecast.assumptions());
        json.put("warnings", forecast.warnings());
        json.put("sessions", objects(SUMMARY, summary));
        json.put("risks", objects(RISK, risks));
        AtomicFiles.write(path.resolve(MANIFEST), out -> Json.write(json, out));
    }

    private static List<Map<String, Object>> objects(List<String> keys, List<List<Object>> rows) {
        List<Map<String, Object>> objects = new ArrayList<>();
        for (List<Object> row : rows) {
            Map<String, Object> object = new LinkedHashMap<>();
            keys.forEach(key -> object.put(key, row.get(object.size())));
            objects.add(object);
        }
        return objects;
    }

    private void writeRows(String file, List<String> header, List<List<Object>> rows) throws IOException {
        CsvWriter.write(path.resolve(file), header, csv -> {
            for (List<Object> row : rows) {
                for (Object cell : row) {
                    if (cell instanceof Number number) {
                        csv.number(number.doubleValue());
                    } else {
                        csv.text(cell.toString());
                    }
                }
                csv.endRow();
            }
        });
    }

    private void writeDraws(Forecast forecast) throws IOException {
        List<String> header = new ArrayList<>(List.of(".draw"));
        forecast.horizon.labels().forEach(label -> header.add("N[" + label + "]"));
        CsvWriter.write(path.resolve("draws.csv"), header, csv -> {
            for (int k = 0; k < forecast.scenario.draws(); k++) {
                csv.number(k + 1);
                for (double[] draws : forecast.abundance) {
                    csv.number(draws[k]);
                }
                csv.endRow();
            }
        });
    }

    private void writeDensity(Forecast forecast) throws IOException {
        Habitat habitat = forecast.run.habitat();
        CsvWriter.write(
                path.resolve("density.csv"), List.of("session", "x", "y", "mean", "sd", "q2.5", "q97.5"), csv -> {
                    for (int step = 1; step <= forecast.grids.size(); step++) {
                        for (int cell = 0; cell < habitat.cells(); cell++) {
                            csv.text(forecast.horizon.labels().get(step))
                                    .exact(habitat.x(cell))
                                    .exact(habitat.y(cell));
                            for (float figure : forecast.grids.get(step - 1).figures[cell]) {
                                csv.text(Numbers.format(figure, MAP_DIGITS));
                            }
                            csv.endRow();
                        }
                    }
                });
    }
}
