package scr.plugin.forecast;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.support.io.AtomicFiles;
import scr.support.io.CsvWriter;
import scr.support.io.Json;
import scr.support.text.Numbers;

/** Where one forecast is kept: a folder of its own under the run's {@code forecasts}. */
final class ForecastFolder {
    static final String FOLDER = "forecasts";
    static final String MANIFEST = "forecast.json";

    static final List<String> FILES = List.of(MANIFEST, "summary.csv", "risk.csv", "draws.csv", "density.csv");

    private static final String FORMAT = "scr-forecast";
    private static final int VERSION = 1;

    private static final List<String> SUMMARY = List.of("session", "step", "mean", "sd", "q2.5", "q50", "q97.5");
    private static final List<String> RISK = List.of("session", "step", "threshold", "p_below", "p_ever_below");
    private static final int MAP_DIGITS = 6;
    private static final long MOST_DRAWS_TABLED = 1_000_000;

    private final Path path;
    private final String name;

    private ForecastFolder(Path run, String name) {
        this.name = name;
        path = run.resolve(FOLDER).resolve(name);
    }

    /** Creates and returns the first free one of {@code 1}, {@code 2} and so on. No other process gets the same. */
    static ForecastFolder next(Path run) throws IOException {
        for (int k = 1; ; k++) {
            ForecastFolder folder = new ForecastFolder(run, Integer.toString(k));
            if (folder.create()) {
                return folder;
            }
        }
    }

    /** Creates the folder; returns false if it was there. */
    private boolean create() throws IOException {
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        try {
            Files.createDirectory(path);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    /** Creates a {@link #named} one, which another process may have taken since. */
    ForecastFolder claim(boolean replace) throws IOException {
        if (!create() && !replace) {
            throw taken();
        }
        return this;
    }

    private InputException taken() {
        return InputException.at(
                Location.of(path.toString()),
                "There is already a forecast of this name.",
                "Choose another name, or add --force to replace it.");
    }

    /** Returns the one of that name, which must be free unless it may be replaced. */
    static ForecastFolder named(Path run, String name, boolean replace) {
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,79}")) {
            throw InputException.at(
                    Location.of("--name"),
                    "'" + name + "' cannot name a folder.",
                    "Use up to 80 letters, digits, dots, hyphens and underscores, starting with a letter or a digit.");
        }
        ForecastFolder folder = new ForecastFolder(run, name);
        if (!replace && Files.exists(folder.path)) {
            throw folder.taken();
        }
        return folder;
    }

    /** Returns the folder. */
    Path path() {
        return path;
    }

    /** Writes the files. The manifest comes last, so a folder that has one is whole. */
    void write(Forecast forecast) throws IOException {
        List<List<Object>> summary = summary(forecast);
        List<List<Object>> risks = risks(forecast);
        Files.deleteIfExists(path.resolve(MANIFEST));
        writeRows("summary.csv", SUMMARY, summary);
        writeRows("risk.csv", RISK, risks);
        writeRows("draws.csv", drawsHeader(forecast), draws(forecast));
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

    /** Returns the tables of abundance, of risk and, unless there are too many, of the draws. */
    static Map<String, Table> tables(Forecast forecast) {
        Map<String, Table> tables = new LinkedHashMap<>();
        tables.put("summary", table("summary", SUMMARY, summary(forecast)));
        tables.put("risk", table("risk", RISK, risks(forecast)));
        if ((long) forecast.abundance.length * forecast.scenario.draws() <= MOST_DRAWS_TABLED) {
            tables.put("draws", table("draws", drawsHeader(forecast), draws(forecast)));
        }
        return tables;
    }

    private static Table table(String name, List<String> header, List<List<Object>> rows) {
        Table.Builder table = Table.builder(new Location(name, 1), header);
        rows.forEach(row -> table.row(row.toArray()));
        return table.build();
    }

    private static List<List<Object>> summary(Forecast forecast) {
        return forecast.abundance().stream()
                .map(n -> List.<Object>of(n.session(), n.step(), n.mean(), n.sd(), n.lower(), n.median(), n.upper()))
                .toList();
    }

    private static List<List<Object>> risks(Forecast forecast) {
        return forecast.risks().stream()
                .map(r -> List.<Object>of(r.session(), r.step(), r.threshold(), r.below(), r.everBelow()))
                .toList();
    }

    private static List<String> drawsHeader(Forecast forecast) {
        return Stream.concat(
                        Stream.of(".draw"), forecast.horizon.labels().stream().map(label -> "N[" + label + "]"))
                .toList();
    }

    /** Makes each row when it is asked for, since there can be a hundred million values. */
    private static List<List<Object>> draws(Forecast forecast) {
        return new AbstractList<>() {
            @Override
            public List<Object> get(int k) {
                return Stream.<Object>concat(
                                Stream.of(k + 1), Stream.of(forecast.abundance).map(draws -> draws[k]))
                        .toList();
            }

            @Override
            public int size() {
                return forecast.scenario.draws();
            }
        };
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
