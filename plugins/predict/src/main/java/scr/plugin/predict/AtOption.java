package scr.plugin.predict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Table;

/** Reads {@code --at} into a table: {@code cover=open,year=0,1} is two rows. */
final class AtOption {
    private static final Location WHERE = Location.of("--at");

    private AtOption() {}

    static Table read(List<String> uses) {
        return table(uses.stream().flatMap(use -> cross(values(use)).stream()).toList());
    }

    private static Map<String, List<String>> values(String use) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        List<String> current = null;
        for (String item : use.split(",", -1)) {
            String[] parts = item.split("=", 2);
            if (parts.length == 2) {
                current = new ArrayList<>();
                if (values.put(parts[0].strip(), current) != null) {
                    throw InputException.at(
                            WHERE,
                            "'" + parts[0].strip() + "' is given twice in '" + use + "'.",
                            "List its values once, as in year=0,1.");
                }
            }
            if (current == null || parts[0].isBlank()) {
                throw InputException.at(WHERE, "'" + use + "' cannot be read.", "Write it as NAME=VALUE,NAME=VALUE.");
            }
            current.add(parts[parts.length - 1].strip());
        }
        return values;
    }

    /** Returns every combination; the last name's values run fastest. */
    static List<Map<String, String>> cross(Map<String, List<String>> values) {
        Limits.ROWS.check(values.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b), WHERE);
        List<Map<String, String>> rows = List.of(Map.of());
        for (Map.Entry<String, List<String>> each : values.entrySet()) {
            rows = rows.stream()
                    .flatMap(row -> each.getValue().stream().map(value -> {
                        Map<String, String> longer = new LinkedHashMap<>(row);
                        longer.put(each.getKey(), value);
                        return longer;
                    }))
                    .toList();
        }
        return rows;
    }

    static Table table(List<Map<String, String>> rows) {
        List<String> names =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        Table.Builder table = Table.builder(WHERE, names);
        rows.forEach(row -> table.rowAt(
                0, names.stream().map(name -> row.getOrDefault(name, "")).toList()));
        return table.build();
    }
}
