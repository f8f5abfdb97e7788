package scr.plugin.formats.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.zip.GZIPInputStream;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;

/** The one place where bytes become text: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
public final class TextFiles {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String SAVE_AS_UTF8 = "Save the file as UTF-8 (in Excel: CSV UTF-8).";

    /** Western words rarely have this many accented letters in a row; Cyrillic and Asian code pages always do. */
    private static final int FOREIGN_RUN = 4;

    private TextFiles() {}

    /** Opens a file in its own encoding, past any byte-order mark. */
    public static BufferedReader open(DataFile file) throws IOException {
        Charset charset = charset(file);
        BufferedReader reader = new BufferedReader(new InputStreamReader(bytes(file), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    /** Opens a file, and unpacks it if it is gzipped. */
    public static InputStream bytes(DataFile file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file.path()));
        in.mark(2);
        boolean gzipped = in.read() == 0x1F && in.read() == 0x8B;
        in.reset();
        return gzipped ? new GZIPInputStream(in) : in;
    }

    private static Charset charset(DataFile file) throws IOException {
        byte[] head;
        try (InputStream in = bytes(file)) {
            head = in.readNBytes(4);
        }
        if (head.length < 4) {
            return eightBit(file);
        }
        int first = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        if (first == 0xD0CF || (first == 0x504B && head[2] == 3)) {
            throw InputException.at(
                    file.at(0),
                    "This is a workbook or an archive, not text.",
                    "If it is an Excel workbook, save it under a name that ends in .xlsx or .xls.");
        }
        if (first == 0xFFFE || (head[0] != 0 && head[1] == 0 && head[3] == 0)) {
            return UTF_16LE;
        }
        return first == 0xFEFF || (head[0] == 0 && head[2] == 0) ? UTF_16BE : eightBit(file);
    }

    private static Charset eightBit(DataFile file) throws IOException {
        Scan scan = new Scan();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = bytes(file)) {
            long total = 0;
            for (int n = in.read(buffer); n > 0; n = in.read(buffer)) {
                total += n;
                Limits.FILE_BYTES.check((double) total, file.at(0));
                for (int i = 0; i < n; i++) {
                    scan.accept(buffer[i] & 0xFF);
                }
            }
        }
        scan.accept('\n');
        if (scan.invalidLine == 0) {
            return UTF_8;
        }
        if (scan.foreignLine > 0 || scan.valid > 0) {
            throw InputException.at(
                    file.at(scan.invalidLine),
                    "The text encoding is neither UTF-8 nor Windows-1252, or is a mixture.",
                    SAVE_AS_UTF8);
        }
        return WINDOWS;
    }

    /** Follows UTF-8's byte patterns through a file. */
    private static final class Scan {
        private int line = 1;
        private int owed;
        private int run;
        private int valid;
        private int invalidLine;
        private int foreignLine;

        void accept(int value) {
            run = value < 0x80 ? 0 : run + 1;
            if (run == FOREIGN_RUN) {
                foreignLine = line;
            }
            if (owed > 0 && (value & 0xC0) == 0x80) {
                valid += --owed == 0 ? 1 : 0;
                return;
            }
            boolean starts = value >= 0xC2 && value <= 0xF4;
            if (invalidLine == 0 && (owed > 0 || (value >= 0x80 && !starts))) {
                invalidLine = line;
            }
            owed = starts ? Integer.numberOfLeadingZeros(~value << 24) - 1 : 0;
            line += value == '\n' ? 1 : 0;
        }
    }
}
