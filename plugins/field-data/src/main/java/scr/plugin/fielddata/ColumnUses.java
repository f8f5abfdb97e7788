package scr.plugin.fielddata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.Document;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.support.data.ColumnMapping;
import scr.support.data.Tables;

/** What each column of a model's tables is taken for. */
final class ColumnUses {
    private static final Pattern NAME = Pattern.compile("`([^`]+)`|[\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*");
    private static final int LISTED = 12;

    private final ColumnMapping mapping;
    private final Set<String> inFormulas = new HashSet<>();

    /** By file and column. */
    private final Map<List<String>, String> roles = new HashMap<>();

    private final Set<String> ofOtherPlugins = new HashSet<>();

    ColumnUses(Document model, ColumnMapping mapping) {
        this.mapping = mapping;
        collect(model, "");
    }

    private void collect(Document table, String name) {
        for (String key : table.keys()) {
            if (table.get(key) instanceof Document inner) {
                collect(inner, key);
            } else if (name.equals("traits")) {
                inFormulas.add(Tables.fold(key));
            } else if (table.get(key) instanceof String text && (text.strip().startsWith("~") || text.contains("=="))) {
                NAME.matcher(text).results().forEach(word -> inFormulas.add(Tables.fold(word.group())));
            }
        }
    }

    ColumnMapping mapping() {
        return mapping;
    }

    boolean isInFormula(Column column) {
        return inFormulas.contains(Tables.fold(column.name()));
    }

    /** Returns whether a column has no use so far. */
    boolean isFree(Table table, Column column) {
        return !isInFormula(column) && !roles.containsKey(List.of(table.source(), column.name()));
    }

    /** Notes the columns that go by some standard names. One that is ambiguous is left for its reader to refuse. */
    void standard(Table table, List<String> names) {
        for (String name : names) {
            new Problems()
                    .check(() -> table.find(name)
                            .ifPresent(column -> roles.putIfAbsent(List.of(table.source(), column.name()), name)));
        }
    }

    void take(Table table, String column, String role) {
        roles.put(List.of(table.source(), column), role);
    }

    /** Notes that a table's reader has columns of its own, which are not known here. */
    void leaveOpen(Table table) {
        ofOtherPlugins.add(table.source());
    }

    /** Returns a line that accounts for every column. */
    String describe(Table table) {
        Map<String, List<String>> byRole = new LinkedHashMap<>();
        List<String> covariates = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Column column : Tables.columns(table)) {
            String header = mapping.header(table, column.name());
            String role = roles.get(List.of(table.source(), column.name()));
            (role != null
                            ? byRole.computeIfAbsent(role, key -> new ArrayList<>())
                            : isInFormula(column) ? covariates : others)
                    .add(header);
        }
        List<String> taken = new ArrayList<>();
        byRole.forEach(
                (role, headers) -> taken.add(headers.equals(List.of(role)) ? role : span(headers) + " as " + role));
        boolean known = !byRole.isEmpty() && !ofOtherPlugins.contains(table.source());
        return "Columns of " + table.source() + ": "
                + Stream.of(
                                String.join(", ", taken),
                                list("covariates", covariates),
                                list(known ? "not used" : "in no formula", others))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private static String span(List<String> headers) {
        return "'" + headers.get(0) + (headers.size() > 1 ? "' to '" + headers.get(headers.size() - 1) : "") + "'";
    }

    private static String list(String title, List<String> headers) {
        String more = headers.size() > LISTED ? " and " + (headers.size() - LISTED) + " more" : "";
        return headers.isEmpty()
                ? ""
                : title + ": " + headers.stream().limit(LISTED).collect(Collectors.joining(", ")) + more;
    }
}
