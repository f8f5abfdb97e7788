package scr.plugin.formats.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import scr.api.data.DataFile;

/** A dBASE file: the fields of a shapefile's features, or the attributes of a raster's values. */
public final class DbaseTable {
    private static final int DESCRIPTOR = 32;
    private static final int LANGUAGE = 29;

    /** The code page of each language driver, as byte=page in hexadecimal and decimal. */
    private static final String PAGES =
            " 01=437 02=850 03=1252 08=865 13=932 1F=852 22=852 23=852 24=860 26=866 4D=936 4E=949 4F=950 50=874"
                    + " 58=1252 59=1252 64=852 65=866 66=865 67=861 6A=737 6B=857 78=950 79=949 7A=936 7B=932 7C=874 7D=1255 7E=1256"
                    + " 86=737 87=852 88=857 C8=1250 C9=1251 CA=1254 CB=1253 CC=1257 ";

    private final ByteBuffer bytes;
    private final Optional<Charset> declared;
    private final Map<String, Integer> widths = new LinkedHashMap<>();
    private final Set<String> texts = new LinkedHashSet<>();

    private DbaseTable(ByteBuffer bytes, Optional<Charset> declared) {
        this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
        this.declared = declared;
        for (int at = DESCRIPTOR; bytes.limit() > 0 && bytes.get(at) != '\r'; at += DESCRIPTOR) {
            String name = text(at, 11).replaceAll("(?s)\0.*", "");
            widths.put(widths.containsKey(name) ? name + widths.size() : name, Byte.toUnsignedInt(bytes.get(at + 16)));
            if (bytes.get(at + 11) == 'C') {
                texts.add(name);
            }
        }
    }

    /**
     * Reads a file, or stands for one without fields. Its code page is that of the {@code .cpg} beside it, or else that
     * of its own header. A damaged file gives a runtime exception.
     */
    public static DbaseTable of(Optional<DataFile> file, int rules) throws IOException {
        if (file.isEmpty()) {
            return new DbaseTable(ByteBuffer.allocate(0), Optional.empty());
        }
        ByteBuffer bytes = Sidecars.map(file.get());
        String page = Sidecars.text(file.get(), ".cpg").strip();
        if (page.isEmpty() && rules > 1 && bytes.limit() > 0) {
            Matcher driver = Pattern.compile(String.format(" %02X=([0-9]+)", bytes.get(LANGUAGE)))
                    .matcher(PAGES);
            page = driver.find() ? driver.group(1) : "";
        }
        return new DbaseTable(bytes, charset(page));
    }

    private static Optional<Charset> charset(String page) {
        String plain = page.replaceAll("(?i)^(ANSI|OEM|CP) ?", "")
                .replaceAll("^8859-?", "ISO-8859-")
                .replace("65001", "UTF-8");
        return Stream.of("windows-" + plain, "x-windows-" + plain, "ms" + plain, "cp" + plain, plain)
                .filter(name -> !plain.isEmpty() && name.matches("\\w[\\w-]*") && Charset.isSupported(name))
                .map(Charset::forName)
                .findFirst();
    }

    /** Returns the number of records. */
    public int records() {
        return widths.isEmpty() ? 0 : bytes.getInt(4);
    }

    /** Returns the names of the fields that hold text. */
    public List<String> textFields() {
        return List.copyOf(texts);
    }

    /** Returns whether a record is marked as deleted. */
    public boolean isDeleted(int record) {
        return !widths.isEmpty() && bytes.get(start(record)) == '*';
    }

    /** Returns a record's fields. */
    public Map<String, String> fields(int record) {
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
