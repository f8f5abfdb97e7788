package scr.core.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** All that a run holds in memory at a pause, as named sections. Stored, it has a version and a checksum. */
final class Checkpoint {
    private static final int MAGIC = 0x53435243; // "SCRC"
    private static final int VERSION = 1;

    private final Map<String, byte[]> sections = new LinkedHashMap<>();

    /** Writes a section. */
    @FunctionalInterface
    interface Section {
        void save(DataOutput out) throws IOException;
    }

    void put(String name, Section section) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        section.save(new DataOutputStream(bytes));
        sections.put(name, bytes.toByteArray());
    }

    boolean has(String name) {
        return sections.containsKey(name);
    }

    DataInput open(String name) throws IOException {
        byte[] bytes = sections.get(name);
        if (bytes == null) {
            throw new IOException("The checkpoint has no section '" + name + "'.");
        }
        return new DataInputStream(new ByteArrayInputStream(bytes));
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(MAGIC);
        out.writeInt(VERSION);
        out.writeInt(sections.size());
        for (Map.Entry<String, byte[]> section : sections.entrySet()) {
            out.writeUTF(section.getKey());
            out.writeInt(section.getValue().length);
            out.write(section.getValue());
        }
        out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        return bytes.toByteArray();
    }

    /** Returns the checkpoint in these bytes, unless they are cut short, altered or of another version. */
    static Optional<Checkpoint> parse(byte[] bytes) throws IOException {
        int length = bytes.length - Integer.BYTES;
        if (length < 3 * Integer.BYTES || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
            return Optional.empty();
        }
        DataInput in = new DataInputStream(new ByteArrayInputStream(bytes));
        if (in.readInt() != MAGIC || in.readInt() != VERSION) {
            return Optional.empty();
        }
        Checkpoint checkpoint = new Checkpoint();
        for (int left = in.readInt(); left > 0; left--) {
            String name = in.readUTF();
            byte[] section = new byte[in.readInt()];
            in.readFully(section);
            checkpoint.sections.put(name, section);
        }
        return Optional.of(checkpoint);
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
