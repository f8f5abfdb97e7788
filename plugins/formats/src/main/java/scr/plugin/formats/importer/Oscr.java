package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.api.result.Result;

/** The encounter and trap data files (EDF and TDF) of the R package oSCR. */
public final class Oscr implements Importer {
    private static final Pattern BY_OCCASION = Pattern.compile("(.+)\\.([1-9][0-9]{0,4})");

    @Override
    public String name() {
        return "oscr";
    }

    @Override
    public String summary() {
        return "The encounter and trap tables (EDF and TDF) of oSCR.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file(
                        "edf",
                        "Encounters: columns for session, individual, occasion, trap and perhaps sex. Required."),
                Key.file(
                        "tdf",
                        "Traps: name, X, Y, operation, then / and covariates. Repeat it for each session. Required."),
                Mask.KEY,
                ImportedStudy.DETECTOR,
                Key.text("occasions", "Their number, or one for each session; by default that of the TDF or the EDF."),
                Key.text("unknown-sex", "The codes that mean unknown sex, separated by commas; U by default."),
                Key.text("units", "The unit of the coordinates, such as m or km."));
    }

    @Override
    public Result read(Request request) throws IOException {
        Options options = new Options(request);
        List<ImportedDetection> detections = encounters(request.table(options.required("edf")), options);
        List<String> layouts = request.values("tdf");
        if (layouts.isEmpty()) {
            options.required("tdf");
        }
        List<String> labels = labels(detections, layouts.size());
        List<Integer> stated = options.counts("occasions");
        Pairing.check("tdf", layouts, labels, options);
        Pairing.check("occasions", stated, labels, options);
        ImportedStudy study = new ImportedStudy(request);
        for (int t = 0; t < labels.size(); t++) {
            String label = labels.get(t);
            Table layout = request.table(Pairing.of(layouts, t));
            int occasions = stated.isEmpty() ? separator(layout) - 3 : Pairing.of(stated, t);
            if (occasions < 1) {
                occasions = detections.stream()
                        .filter(one -> one.session().equals(label))
                        .mapToInt(ImportedDetection::occasion)
                        .reduce(1, Math::max);
                request.note("Session '" + label + "' is taken to end at occasion " + occasions
                        + ", that of its last capture. If it ran longer, give --occasions.");
            }
            study.addSession(label, occasions, traps(layout, occasions));
        }
        detections.forEach(study::add);
        Map<String, Object> habitat = new LinkedHashMap<>();
        options.find("units").ifPresent(units -> habitat.put("units", units));
        return study.result("proximity", habitat, Mask.read(options));
    }

    /** Sessions numbered within the list of TDFs index it, so one may have no encounters. */
    private static List<String> labels(List<ImportedDetection> detections, int layouts) {
        List<String> seen = detections.stream()
                .map(ImportedDetection::session)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        List<String> numbers =
                IntStream.rangeClosed(1, layouts).mapToObj(Integer::toString).toList();
        return numbers.containsAll(seen) ? numbers : seen;
    }

    private static List<ImportedDetection> encounters(Table edf, Options options) {
        Optional<Column> session = edf.find("session");
        Column individual = edf.column("individual");
        Column occasion = edf.column("occasion");
        Column trap = edf.column("detector");
        Optional<Column> sex = edf.find("sex");
        List<String> unknown = options.list("unknown-sex").isEmpty() ? List.of("U") : options.list("unknown-sex");
        List<ImportedDetection> detections = new ArrayList<>();
        Values.eachRow(
                edf.rows(),
                row -> detections.add(new ImportedDetection(
                        individual.text(row),
                        session.map(column -> column.text(row)).orElse("1"),
                        occasion.integer(row),
                        trap.text(row),
                        false,
                        sex.filter(column -> !column.isMissing(row) && !unknown.contains(column.cell(row)))
                                .map(column -> Map.of("sex", column.cell(row)))
                                .orElse(Map.of()),
                        edf.location(row))));
        return detections;
    }

    /** Returns the position of the column of slashes, or the number of columns. */
    private static int separator(Table tdf) {
        List<String> names = tdf.columns();
        if (names.size() < 3 || tdf.rows() == 0) {
            throw InputException.at(
                    Location.of(tdf.source()),
                    "This is not a TDF.",
                    "Give a row for each trap, with its name, X and Y.");
        }
        return IntStream.range(3, names.size())
                .filter(c -> tdf.column(names.get(c)).cell(0).equals("/"))
                .findFirst()
                .orElse(names.size());
    }

    private static List<Trap> traps(Table tdf, int occasions) {
        List<Column> columns = tdf.columns().stream().map(tdf::column).toList();
        int separator = separator(tdf);
        List<Column> constant = new ArrayList<>();
        Map<String, List<Column>> varying = new LinkedHashMap<>();
        for (Column column : columns.subList(Math.min(separator + 1, columns.size()), columns.size())) {
            Matcher name = BY_OCCASION.matcher(column.name());
            if (name.matches()) {
                varying.computeIfAbsent(
                        name.group(1),
                        stem -> IntStream.rangeClosed(1, occasions)
                                .mapToObj(k -> tdf.column(stem + "." + k))
                                .toList());
            } else {
                constant.add(column);
            }
        }
        Column x = tdf.has("x") ? tdf.column("x") : columns.get(1);
        Column y = tdf.has("y") ? tdf.column("y") : columns.get(2);
        List<Trap> traps = new ArrayList<>();
        Values.eachRow(tdf.rows(), row -> {
            Map<String, List<String>> series = new LinkedHashMap<>();
            varying.forEach((name, each) ->
                    series.put(name, List.copyOf(Values.of(each, row).values())));
            traps.add(new Trap(
                    columns.get(0).text(row),
                    x.number(row),
                    y.number(row),
                    columns.subList(3, separator).stream()
                            .map(column -> Values.effort(column, row))
                            .toList(),
                    Values.of(constant, row),
                    series,
                    tdf.location(row)));
        });
        return traps;
    }
}
