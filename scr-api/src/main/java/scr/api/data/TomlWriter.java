package scr.api.data;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Writes a {@link Document} as TOML. */
final class TomlWriter {
    private TomlWriter() {}

    static String write(Document document) {
        StringBuilder out = new StringBuilder();
        table(document, "", out);
        return out.toString();
    }

    private static void table(Document table, String path, StringBuilder out) {
        List<String> leaves = table.keys().stream()
                .filter(key -> !(table.get(key) instanceof Document))
                .toList();
        if (!path.isEmpty() && (!leaves.isEmpty() || table.keys().isEmpty())) {
            out.append(out.isEmpty() ? "[" : "\n[").append(path).append("]\n");
        }
        leaves.forEach(key -> out.append(pair(table, key)).append('\n'));
        for (String key : table.keys()) {
            if (table.get(key) instanceof Document inner) {
                table(inner, path.isEmpty() ? key(key) : path + "." + key(key), out);
            }
        }
    }

    static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TomlWriter::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Document table) {
            return table.keys().stream().map(key -> pair(table, key)).collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Double number && !Double.isFinite(number)) {
            return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
        }
        return value instanceof String text ? quoted(text) : value.toString();
    }

    private static String pair(Document table, String key) {
        return key(key) + " = " + value(Objects.requireNonNull(table.get(key)));
    }

    private static String key(String key) {
        return key.matches("[A-Za-z0-9_-]+") ? key : quoted(key);
    }

    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\' || Character.isISOControl(c)) {
                out.append(c == '"' || c == '\\' ? "\\" + (char) c : String.format(Locale.ROOT, "\\u%04X", c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }
}
