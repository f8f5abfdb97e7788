package scr.core.run;

import java.io.DataInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;

/** The CRC-32 of what a checkpoint counts of each stored file. Each is carried on from one checkpoint to the next. */
final class Checksums {
    private static final String SECTION = "checksums";
    private static final int CHUNK = 1 << 16;

    private final Storage storage;
    private final Map<String, Running> sums = new HashMap<>();

    private static final class Running {
        final CRC32 crc = new CRC32();
        long length;
    }

    Checksums(Storage storage) {
        this.storage = storage;
    }

    /** Returns that of a file's first bytes, of which there are no fewer than at the last call. */
    private int of(String name, long length) throws IOException {
        Running sum = sums.computeIfAbsent(name, key -> new Running());
        byte[] bytes = new byte[(int) Math.min(CHUNK, length - sum.length)];
        while (sum.length < length) {
            int count = (int) Math.min(CHUNK, length - sum.length);
            storage.read(name, sum.length, bytes, count);
            sum.crc.update(bytes, 0, count);
            sum.length += count;
        }
        return (int) sum.crc.getValue();
    }

    /** Adds those of some files, given their lengths. */
    void saveTo(Checkpoint checkpoint, Map<String, Long> lengths) throws IOException {
        checkpoint.put(SECTION, out -> {
            out.writeInt(lengths.size());
            for (Map.Entry<String, Long> file : lengths.entrySet()) {
                out.writeUTF(file.getKey());
                out.writeInt(of(file.getKey(), file.getValue()));
            }
        });
    }

    /** Returns the first of some files that is too short, or has changed. Release 0.1.0 stored no checksums. */
    Optional<String> firstDamaged(Checkpoint checkpoint, Map<String, Long> lengths) throws IOException {
        Map<String, Integer> stored = new HashMap<>();
        if (checkpoint.has(SECTION)) {
            DataInput in = checkpoint.open(SECTION);
            for (int left = in.readInt(); left > 0; left--) {
                stored.put(in.readUTF(), in.readInt());
            }
        }
        for (Map.Entry<String, Long> file : lengths.entrySet()) {
            String name = file.getKey();
            if (storage.size(name) < file.getValue()
                    || (stored.containsKey(name) && stored.get(name) != of(name, file.getValue()))) {
                return Optional.of(name);
            }
        }
        return Optional.empty();
    }
}
