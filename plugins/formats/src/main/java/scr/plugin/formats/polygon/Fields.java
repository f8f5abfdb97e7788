package scr.plugin.formats.polygon;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import scr.api.data.DataFile;
import scr.plugin.formats.table.Sidecars;

/** The fields of a shapefile's features, from its dBASE file if it has one. */
final class Fields {
    private static final int DESCRIPTOR = 32;

    private final ByteBuffer bytes;
    private final Optional<Charset> declared;
    private final Map<String, Integer> widths = new LinkedHashMap<>();

    private Fields(ByteBuffer bytes, Optional<Charset> declared) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
        this.declared = declared;
        for (int at = DESCRIPTOR; bytes.limit() > 0 && bytes.get(at) != '\r'; at += DESCRIPTOR) {
            String name = text(at, 11).replaceAll("(?s)\0.*", "");
            widths.put(widths.containsKey(name) ? name + widths.size() : name, Byte.toUnsignedInt(bytes.get(at + 16)));
        }
    }

    static Fields beside(DataFile shapes) throws IOException {
        Optional<DataFile> file = Sidecars.find(shapes, ".dbf");
        String page = Sidecars.text(shapes, ".cpg").replaceAll("^(?:ANSI )?(125[0-8])$", "windows-$1");
        Optional<Charset> charset = Optional.of(page)
                .filter(name -> name.matches("\\w[\\w-]*") && Charset.isSupported(name))
                .map(Charset::forName);
        return new Fields(file.isPresent() ? Shapefile.map(file.get()) : ByteBuffer.allocate(0), charset);
    }

    boolean isDeleted(int record) {
        return !widths.isEmpty() && bytes.get(start(record)) == '*';
    }

    Map<String, String> of(int record) {
        Map<String, String> values = new LinkedHashMap<>();
        int at = widths.isEmpty() ? 0 : start(record) + 1;
        for (Map.Entry<String, Integer> field : widths.entrySet()) {
            String value = text(at, field.getValue());
            // A missing number is written as asterisks, and others are padded with zeros.
            values.put(field.getKey(), value.matches("\\*+") ? "" : value.replaceAll("^(-?[0-9]+)\\.0{3,}$", "$1"));
            at += field.getValue();
        }
        return values;
    }

    private int start(int record) {
        return Short.toUnsignedInt(bytes.getShort(8)) + record * Short.toUnsignedInt(bytes.getShort(10));
    }

    private String text(int at, int length) {
        byte[] raw = new byte[length];
        bytes.get(at, raw);
        String text = new String(raw, declared.orElse(StandardCharsets.UTF_8));
        boolean western = declared.isEmpty() && text.indexOf('\uFFFD') >= 0;
        return (western ? new String(raw, Charset.forName("windows-1252")) : text).trim();
    }
}
