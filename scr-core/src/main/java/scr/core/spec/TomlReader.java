package scr.core.spec;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.data.Problem;

/** Turns the bytes that an editor saved into a {@link Document}. */
public final class TomlReader {
    private static final long MOST_BYTES = 4 << 20;
    private static final int DEEPEST = 32;
    private static final int SHOWN = 5;

    private TomlReader() {}

    /** Reads a file, which messages name as it is given here. */
    public static Document read(Path file) {
        Location where = Location.of(file.toString());
        try {
            if (Files.isDirectory(file)) {
                throw InputException.at(where, "This is a folder.", "Name the TOML file in it.");
            }
            if (Files.size(file) > MOST_BYTES) {
                throw InputException.at(where, "This file is too large to be a model.", "Name a TOML file.");
            }
            return parse(decode(Files.readAllBytes(file), file.toString()), file.toString());
        } catch (NoSuchFileException e) {
            throw InputException.at(where, "There is no such file.", "Check its name and folder.");
        } catch (IOException e) {
            throw InputException.at(
                    where, "The file cannot be read (" + e.getMessage() + ").", "Check its permissions.");
        }
    }

    private static String decode(byte[] bytes, String name) {
        String text = text(bytes);
        if (text.indexOf('\0') >= 0) {
            throw InputException.at(Location.of(name), "This is not a text file.", "Name a TOML file.");
        }
        return withoutMark(text);
    }

    private static String text(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (bytes.length >= 2 && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Reads a model file, whose paths are relative to it. */
    public static ModelSource source(Path file) {
        return new ModelSource(read(file), file, file::resolveSibling, Map.of());
    }

    /** Parses TOML; {@code name} is the file's name in messages. */
    public static Document parse(String written, String name) {
        String text = withoutMark(written).replace("\r\n", "\n").replace('\r', '\n');
        TomlParseResult result;
        try {
            result = Toml.parse(text);
        } catch (StackOverflowError e) {
            throw tooDeep(Location.of(name));
        }
        List<String> lines = text.lines().toList();
        Map<Integer, Problem> byLine = new TreeMap<>();
        for (TomlParseError error : result.errors()) {
            int line = Math.min(error.position().line(), lines.size());
            String message = "This is not valid TOML: " + error.getMessage() + ".";
            byLine.putIfAbsent(
                    line,
                    new Problem(
                            new Location(name, line), message, remedy(line < 1 ? "" : lines.get(line - 1), message)));
        }
        if (!byLine.isEmpty()) {
            throw new InputException(byLine.values().stream().limit(SHOWN).toList());
        }
        return table(result, Location.of(name), 0);
    }

    private static String remedy(String line, String message) {
        if (message.contains("previously defined")) {
            return "Give each key and each table once.";
        }
        if (line.matches(".*[\u201C\u201D\u2018\u2019].*")) {
            return "Use straight quotes (\"), not curly ones.";
        }
        if (line.contains("\\")) {
            return "Write paths with / instead of \\.";
        }
        if (line.matches("\\s*[^\"'=\\[\\s][^\"'=]*[(\\[][^=]*=.*")) {
            return "Put a name with brackets in quotes, as in \"logit(p)\" = \"normal(0, 2)\".";
        }
        return "Write key = value, with text and formulas in quotes, and tables as [name].";
    }

    private static Document table(TomlTable table, Location start, int depth) {
        Map<String, Object> values = new LinkedHashMap<>();
        Map<String, Location> locations = new HashMap<>();
        for (String key : table.keySet()) {
            TomlPosition position = table.inputPositionOf(List.of(key));
            Location where = position == null ? start : new Location(start.file(), position.line());
            Object value = Objects.requireNonNull(table.get(List.of(key)));
            values.put(key, value(value, where, depth + 1));
            locations.put(key, where);
        }
        return Document.of(start, values, key -> locations.getOrDefault(key, start));
    }

    private static Object value(Object value, Location where, int depth) {
        if (depth > DEEPEST) {
            throw tooDeep(where);
        }
        if (value instanceof TomlTable table) {
            return table(table, where, depth);
        }
        if (value instanceof TomlArray array) {
            return array.toList().stream()
                    .map(each -> value(each, where, depth + 1))
                    .toList();
        }
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    private static InputException tooDeep(Location where) {
        return InputException.at(where, "Tables or arrays are nested too deeply.", "Check the brackets.");
    }
}
