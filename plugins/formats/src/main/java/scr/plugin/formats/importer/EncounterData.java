package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import scr.api.data.Column;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Table;
import scr.plugin.formats.table.PositionalTables;
import scr.support.data.Tables;

/**
 * An encounter data file of oSCR or SPACECAP. Its columns go by name, and any that has no known one by its position.
 */
final class EncounterData {
    /** Headers, once folded, that these tools' users write besides the standard ones. */
    private static final Map<String, Pattern> HEADERS = Map.of(
            "session", Pattern.compile("x(session|sess)(id)?|year|season"),
            "individual", Pattern.compile("x?(individual|animal|ind)(id|no|num|number)?|name"),
            "occasion", Pattern.compile("so|k|(sampling)?occ(asion)?(id|no|num|number)?"),
            "detector", Pattern.compile("loc(id|no)?|(trap|detector|station)(num|number|code)"));

    private EncounterData() {}

    /** Reads it, given the order in which the tool's manual has the columns. */
    static List<ImportedDetection> read(String name, List<String> usualOrder, Options options) throws IOException {
        Importer.Request request = options.request();
        Table table =
                PositionalTables.read(request.file(name)).map(request::renamed).orElseGet(() -> request.table(name));
        Map<String, Column> found = columns(table, usualOrder, request);
        Column individual = found.computeIfAbsent("individual", table::column);
        Column occasion = found.computeIfAbsent("occasion", table::column);
        Column trap = found.computeIfAbsent("detector", table::column);
        Optional<Column> session = Optional.ofNullable(found.get("session"));
        if (session.isEmpty() && request.values("tdf").size() > 1) {
            throw InputException.at(
                    Location.of(table.source()),
                    "There are several TDFs, but no column of sessions.",
                    "Name it, as in --columns session=YEAR.");
        }
        List<Column> covariates = Tables.columns(table).stream()
                .filter(column -> !found.containsValue(column))
                .toList();
        request.note("In " + table.source() + ", "
                + found.entrySet().stream()
                        .map(each -> "'" + each.getValue().name() + "' is the " + each.getKey())
                        .collect(Collectors.joining(", "))
                + (covariates.isEmpty()
                        ? "."
                        : "; covariates of the animals: "
                                + covariates.stream().map(Column::name).collect(Collectors.joining(", ")) + "."));
        List<String> unknown = options.list("unknown-sex").isEmpty() ? List.of("U") : options.list("unknown-sex");
        List<ImportedDetection> detections = new ArrayList<>();
        Values.eachRow(table.rows(), row -> {
            Map<String, String> values = new LinkedHashMap<>();
            Values.of(covariates, row).forEach((header, value) -> {
                boolean sex = Tables.fold(header).equals("sex");
                values.put(sex ? "sex" : header, sex && unknown.contains(value) ? "" : value);
            });
            detections.add(new ImportedDetection(
                    individual.text(row),
                    session.map(column -> column.text(row)).orElse("1"),
                    occasion.integer(row),
                    trap.text(row),
                    false,
                    values,
                    table.location(row)));
        });
        return detections;
    }

    private static Map<String, Column> columns(Table table, List<String> usualOrder, Importer.Request request) {
        List<Column> all = Tables.columns(table);
        Map<String, Column> found = new LinkedHashMap<>();
        for (String role : List.of("session", "individual", "occasion", "detector")) {
            Optional<Column> own = all.stream()
                    .filter(column -> Objects.requireNonNull(HEADERS.get(role))
                            .matcher(Tables.fold(column.name()))
                            .matches())
                    .findFirst();
            // ID is the animal's, unless nothing else could be the trap.
            Optional<Column> standard = table.find(role)
                    .filter(column -> !Tables.fold(column.name()).equals("id") || own.isEmpty());
            standard.or(() -> own)
                    .filter(column -> !found.containsValue(column))
                    .ifPresent(column -> found.put(role, column));
        }
        boolean inOrder = all.size() >= usualOrder.size()
                && found.entrySet().stream()
                        .allMatch(each -> usualOrder.indexOf(each.getKey()) == all.indexOf(each.getValue()));
        if (inOrder && found.size() < usualOrder.size()) {
            request.note("The columns of " + table.source() + " go by position; --columns says otherwise.");
            usualOrder.forEach(role -> found.putIfAbsent(role, all.get(usualOrder.indexOf(role))));
        }
        return found;
    }
}
