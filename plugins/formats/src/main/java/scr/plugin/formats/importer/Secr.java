package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.result.Result;
import scr.plugin.formats.table.PositionalTables;
import scr.plugin.formats.table.Row;

/** The text files and workbooks of the R package secr and of DENSITY. */
public final class Secr implements Importer {
    @Override
    public String name() {
        return "secr";
    }

    @Override
    public String summary() {
        return "Capture, trap and mask files of secr or DENSITY, as text or in a workbook.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file("captures", "Rows of session, animal, occasion, then a trap or its x and y. Required."),
                Key.file(
                        "traps",
                        "The layout; repeat it for each session, in their order, if they differ. A workbook"
                                + " of captures may hold it."),
                Mask.KEY,
                EffortFile.KEY,
                ImportedStudy.DETECTOR,
                ImportedStudy.SKIP,
                Key.text(
                        "occasions",
                        "Their number, or one for each session; by default that of the usage or the captures."),
                Key.text(
                        "usage",
                        "binary (a digit for each occasion) or numbers; needed only if the file leaves doubt."),
                Key.text("noncapt", "The animal that declares a session without captures; NONE by default."),
                Key.text("covariates", "Names of the animals' covariates, separated by commas."),
                Key.text("trap-covariates", "Names of the traps' covariates, separated by commas."),
                Key.text("units", "The unit of the coordinates; m by default."));
    }

    @Override
    public Result read(Request request) throws IOException {
        Options options = new Options(request);
        DataFile captureFile = request.file(options.required("captures"));
        List<DataFile> trapFiles =
                request.values("traps").stream().map(request::file).toList();
        if (trapFiles.isEmpty() && !PositionalTables.isWorkbook(captureFile)) {
            options.required("traps");
        }
        if (trapFiles.isEmpty()) {
            boolean trapsFirst = SecrFile.read(sheet(captureFile, "1"), 2).header().stream()
                    .limit(3)
                    .anyMatch("x"::equalsIgnoreCase);
            trapFiles = List.of(sheet(captureFile, trapsFirst ? "1" : "2"));
            captureFile = captureFile.part().isEmpty() ? sheet(captureFile, trapsFirst ? "2" : "1") : captureFile;
        }
        List<SecrFile> layouts = new ArrayList<>();
        for (DataFile file : trapFiles) {
            layouts.add(SecrFile.read(file, 2).arranged(List.of("detector", "x", "y"), request));
        }
        ImportedStudy study = new ImportedStudy(request);
        fill(
                study,
                SecrFile.read(captureFile, 2)
                        .arranged(List.of("session", "individual", "occasion", "detector"), request),
                layouts,
                options);
        return study.result(
                study.kindThatKeepsAll(),
                Map.of("units", options.find("units").orElse("m")),
                Mask.read(options, Mask.KEY.name()));
    }

    private static DataFile sheet(DataFile book, String number) {
        return new DataFile(book.path(), book.label().replaceAll("#[^#.]*$", "") + "#" + number, number);
    }

    private static void fill(ImportedStudy study, SecrFile captures, List<SecrFile> layouts, Options options) {
        SortedMap<String, List<Row>> sessions = new TreeMap<>(Names.NATURAL);
        Values.eachRow(captures.rows().size(), i -> {
            Row row = captures.rows().get(i);
            occasion(captures, row);
            sessions.computeIfAbsent(captures.cell(row, 0, "session").text(0), label -> new ArrayList<>())
                    .add(row);
        });
        List<String> labels = List.copyOf(sessions.keySet());
        List<Integer> stated = options.counts("occasions");
        Pairing.check(
                "traps", layouts.stream().map(layout -> layout.file().label()).toList(), labels, options);
        Pairing.check("occasions", stated, labels, options);
        int overall = last(captures, captures.rows());
        for (int t = 0; t < labels.size(); t++) {
            String label = labels.get(t);
            List<Row> rows = sessions.getOrDefault(label, List.of());
            int last = last(captures, rows);
            List<Trap> traps = EffortFile.apply(
                    SecrTraps.read(Pairing.of(layouts, t), options, layouts.size() == 1 ? overall : last),
                    options,
                    labels,
                    t);
            int used = traps.get(0).usage().size();
            if (stated.isEmpty() && used == 0 && !isNone(rows.get(0), options)) {
                options.request()
                        .note("Session '" + label + "' is taken to end at occasion " + last
                                + ", that of its last capture. If it ran longer, give --occasions.");
            }
            study.addSession(label, stated.isEmpty() ? (used > 0 ? used : last) : Pairing.of(stated, t), traps);
            addDetections(study, captures, rows, traps, options);
        }
    }

    private static void addDetections(
            ImportedStudy study, SecrFile file, List<Row> rows, List<Trap> traps, Options options) {
        List<String> names = options.list("covariates");
        if (rows.size() == 1 && isNone(rows.get(0), options)) {
            return;
        }
        Set<String> ids = traps.stream().map(Trap::id).collect(Collectors.toSet());
        Map<List<Double>, List<Trap>> places =
                traps.stream().collect(Collectors.groupingBy(trap -> List.of(trap.x() + 0.0, trap.y() + 0.0)));
        long placed = rows.stream()
                .filter(row -> places.containsKey(place(file, row)))
                .count();
        boolean byPlace = placed > 0
                && placed
                        >= rows.stream()
                                .filter(row -> ids.contains(row.cell(3)))
                                .count();
        int first = byPlace ? 5 : 4;
        Values.eachRow(rows.size(), i -> {
            Row row = rows.get(i);
            Location location = file.file().at(row.line());
            if (isNone(row, options)) {
                throw InputException.at(
                        location,
                        row.cell(1) + " says that session '" + row.cell(0) + "' has no captures, but it has.",
                        "Delete this row.");
            }
            List<Trap> there = places.getOrDefault(place(file, row), List.of());
            if (byPlace && there.size() != 1) {
                throw InputException.at(
                        location,
                        "There are " + there.size() + " traps at (" + row.cell(3) + ", " + row.cell(4) + ").",
                        "Give exactly the coordinates of one trap, or use trap names throughout.");
            }
            int occasion = occasion(file, row);
            List<String> values = row.cells()
                    .subList(Math.min(first, row.cells().size()), row.cells().size());
            study.add(new ImportedDetection(
                    file.cell(row, 1, "individual").text(0),
                    row.cell(0),
                    Math.abs(occasion),
                    byPlace ? there.get(0).id() : file.cell(row, 3, "detector").text(0),
                    occasion < 0,
                    file.covariates(row, values, names, first),
                    location));
        });
    }

    private static List<Double> place(SecrFile file, Row row) {
        Column x = file.cell(row, 3, "x");
        Column y = file.cell(row, 4, "y");
        // Adding zero turns -0.0 into 0.0.
        return x.isNumber(0) && y.isNumber(0) ? List.of(x.number(0) + 0.0, y.number(0) + 0.0) : List.of();
    }

    private static boolean isNone(Row row, Options options) {
        return row.cell(1).equals(options.find("noncapt").orElse("NONE"));
    }

    private static int last(SecrFile file, List<Row> rows) {
        return rows.stream()
                .mapToInt(row -> Math.abs(occasion(file, row)))
                .max()
                .orElse(0);
    }

    /** Returns a row's occasion, which is negative if the animal died then. */
    private static int occasion(SecrFile file, Row row) {
        int occasion = file.cell(row, 2, "occasion").integer(0);
        if (occasion == 0 || occasion == Integer.MIN_VALUE) {
            throw InputException.at(
                    file.file().at(row.line()),
                    "The occasion is " + occasion + ".",
                    "Count occasions from 1. Mark-resight data, with their occasion 0, cannot be imported.");
        }
        return occasion;
    }
}
