package scr.plugin.starters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;

/** Works out what each file in a folder is: a table from its columns, and a map from its name. */
final class FolderInventory {
    private static final int MOST_SHEETS = 20;
    private static final String HABITAT_NAME = "(?is).*(habitat|mask|state.?space|study.?area|boundary).*";

    private final DataFiles files;
    private final Consumer<String> notes;
    private final Map<String, List<String>> candidates = new LinkedHashMap<>();
    private final Map<String, Table> tables = new HashMap<>();

    FolderInventory(List<String> names, DataFiles files, Consumer<String> notes) {
        this.files = files;
        this.notes = notes;
        names.forEach(this::inspect);
    }

    /** Returns the starter model; a folder without detectors or captures is an error. */
    StarterModel starter(Location folder) {
        Map<String, String> chosen = new LinkedHashMap<>();
        Map<String, Table> read = new HashMap<>();
        candidates.forEach((role, names) -> chosen.put(role, choose(role, names)));
        chosen.forEach((role, name) -> Optional.ofNullable(tables.get(name)).ifPresent(table -> read.put(role, table)));
        Table detectors = read.get("detectors");
        Table captures = read.get("captures");
        if (detectors == null || captures == null) {
            throw InputException.at(
                    folder,
                    detectors == null
                            ? "No table here has the columns of detectors: detector, x and y."
                            : "No table here has the columns of captures: individual and detector.",
                    "Add one with a header row, or use 'scr import' for the files of another tool.");
        }
        chosen.forEach((role, name) -> notes.accept(name + " is taken as the " + role + "."));
        boolean degrees = detectors.column("y").name().toLowerCase(Locale.ROOT).startsWith("lat");
        return new StarterModel(
                chosen, read, degrees ? Map.of("crs", "EPSG:4326") : Map.of(), survey(captures, read.get("effort")));
    }

    private Map<String, Object> survey(Table captures, @Nullable Table effort) {
        Map<String, Object> survey = new LinkedHashMap<>();
        survey.put("type", greatest(captures, "count") > 1 ? "count" : "proximity");
        int last = greatest(captures, "occasion");
        if (last > 1 && (effort == null || !effort.has("occasion"))) {
            survey.put("occasions", last);
            notes.accept(
                    "The last capture is on occasion " + last + ". If the survey ran longer, correct 'occasions'.");
        }
        return survey;
    }

    private static int greatest(Table table, String name) {
        return table.find(name).stream()
                .flatMapToInt(column -> IntStream.range(0, table.rows())
                        .filter(column::isNumber)
                        .map(row -> (int) column.number(row)))
                .reduce(1, Math::max);
    }

    private String choose(String role, List<String> names) {
        String stem = role.substring(0, role.length() - 1);
        String best = names.stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(stem))
                .min(Comparator.comparingInt(String::length))
                .orElse(names.get(0));
        names.stream()
                .filter(name -> !name.equals(best))
                .forEach(name -> notes.accept(name + " could also be the " + role + ", and is not used."));
        return best;
    }

    private void inspect(String name) {
        if (files.isTable(name)) {
            inspectTable(name);
        } else if (files.isRaster(name) || files.isRegions(name)) {
            if (name.matches(HABITAT_NAME)) {
                offer(files.isRaster(name) ? "habitat" : "polygon", name);
            } else if (!name.toLowerCase(Locale.ROOT).endsWith(".json")) {
                notes.accept(name + " is a map, and is not used. Name it in [habitat] if it should be.");
            }
        }
    }

    private void inspectTable(String name) {
        try {
            classify(name);
        } catch (InputException whole) {
            if (!inspectSheets(name)) {
                notes.accept(name + " is not used. " + whole.problems().get(0));
            }
        }
    }

    /** Looks at each sheet of a workbook, and returns whether any could be read. */
    private boolean inspectSheets(String name) {
        Problems unread = new Problems();
        return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.xls[xm]")
                && IntStream.rangeClosed(1, MOST_SHEETS)
                                .filter(sheet -> unread.check(() -> classify(name + "#" + sheet)))
                                .count()
                        > 0;
    }

    private void classify(String name) {
        Table table = files.table(name, Location.of(name));
        tables.put(name, table);
        role(table)
                .ifPresentOrElse(
                        role -> offer(role, name),
                        () -> notes.accept(name + " is not used: a starter model has no place for its columns."));
    }

    private void offer(String role, String name) {
        candidates.computeIfAbsent(role, unused -> new ArrayList<>()).add(name);
    }

    private static Optional<String> role(Table table) {
        // A column called "id" can stand for either, so it counts only for what the other columns leave open.
        Optional<String> detector = table.find("detector").map(Column::name);
        Optional<String> individual = table.find("individual").map(Column::name);
        boolean both = detector.isPresent() && individual.isPresent() && !detector.equals(individual);
        if (table.has("x") && table.has("y")) {
            if (both && table.has("occasion")) {
                return Optional.of("captures");
            }
            return detector.isPresent() ? Optional.of("detectors") : onlyIf(individual.isEmpty(), "habitat");
        }
        if (both) {
            return Optional.of(table.has("effort") ? "effort" : "captures");
        }
        if (individual.isPresent() && !table.has("effort")) {
            return onlyIf(!table.has("session") && !table.has("occasion"), "individuals");
        }
        if (table.has("session") && table.has("time") && detector.isEmpty() && !table.has("occasion")) {
            return Optional.of("sessions");
        }
        boolean keyed = detector.isPresent() || table.has("session") || table.has("occasion");
        return onlyIf(keyed && !table.has("detected") && !table.has("count"), "effort");
    }

    private static Optional<String> onlyIf(boolean condition, String role) {
        return condition ? Optional.of(role) : Optional.empty();
    }
}
