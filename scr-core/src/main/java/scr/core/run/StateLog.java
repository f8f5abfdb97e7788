package scr.core.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A bounded, evenly spaced sample of one chain's states, however long the chain grows.
 *
 * <p>Draw d belongs to the level that is the number of times 2 divides d, and each level is stored apart. Dropping the
 * lowest level halves the sample and doubles its spacing without rewriting anything.
 */
final class StateLog {
    private static final int LEVELS = 31;
    private static final int HEADER_BYTES = 2 * Integer.BYTES;
    private static final long BUDGET_BYTES = 48L << 20;
    private static final int FEWEST = 400;

    private final Storage storage;
    private final int chain;
    private final int chains;
    private final int wanted;
    private final long[] sizes = new long[LEVELS];
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    private int capacity;
    private int lowest;
    private @Nullable String dropped;

    /** One stored state, that of the given draw of its chain. */
    record Entry(int draw, Storage storage, String name, long position, int length) {
        DataInput open() throws IOException {
            byte[] bytes = new byte[length];
            storage.read(name, position, bytes, length);
            return new DataInputStream(new ByteArrayInputStream(bytes));
        }
    }

    /** Makes the log of one chain. All chains together keep up to {@code wanted} states, or fewer large ones. */
    StateLog(Storage storage, int chain, int chains, int wanted) {
        this.storage = storage;
        this.chain = chain;
        this.chains = chains;
        this.wanted = wanted;
    }

    /** Keeps the chain's current state if this draw, counted from 1, belongs in the sample. */
    void offer(int draw, DrivenChain source) throws IOException {
        if (wanted == 0) {
            return;
        }
        while (capacity > 0 && draw >> lowest > capacity) {
            sizes[lowest] = 0;
            storage.truncate(name(lowest++), 0);
        }
        int level = Integer.numberOfTrailingZeros(draw);
        if (level < lowest) {
            return;
        }
        buffer.reset();
        DataOutputStream out = new DataOutputStream(buffer);
        out.write(new byte[HEADER_BYTES]);
        source.saveState(out);
        byte[] bytes = buffer.toByteArray();
        ByteBuffer.wrap(bytes).putInt(draw).putInt(bytes.length - HEADER_BYTES);
        storage.append(name(level), bytes, bytes.length);
        sizes[level] += bytes.length;
        if (capacity == 0) {
            capacity = (int) Math.max(2, Math.min(wanted, Math.max(FEWEST, BUDGET_BYTES / bytes.length)) / chains);
        }
    }

    /** Returns the states in the order drawn. */
    List<Entry> entries() throws IOException {
        List<Entry> entries = new ArrayList<>();
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
        for (int level = lowest; level < LEVELS; level++) {
            long position = 0;
            while (position < sizes[level]) {
                storage.read(name(level), position, header.array(), HEADER_BYTES);
                int length = header.getInt(Integer.BYTES);
                if (Integer.numberOfTrailingZeros(header.getInt(0)) != level
                        || length <= 0
                        || length > sizes[level] - position) {
                    throw new IOException(RunFolder.STATE + "/" + name(level) + ".bin is damaged");
                }
                entries.add(new Entry(header.getInt(0), storage, name(level), position + HEADER_BYTES, length));
                position += HEADER_BYTES + length;
            }
        }
        entries.sort(Comparator.comparingInt(Entry::draw));
        return entries;
    }

    /** Returns a file that the checkpoint counts and that is gone, which in a finished run is a loss. */
    Optional<String> dropped() {
        return Optional.ofNullable(dropped);
    }

    void addLengths(Map<String, Long> lengths) {
        IntStream.range(lowest, LEVELS)
                .filter(level -> sizes[level] > 0)
                .forEach(level -> lengths.put(name(level), sizes[level]));
    }

    void save(DataOutput out) throws IOException {
        out.writeInt(capacity);
        out.writeInt(lowest);
        for (long size : sizes) {
            out.writeLong(size);
        }
    }

    void restore(DataInput in) throws IOException {
        capacity = in.readInt();
        lowest = in.readInt();
        for (int level = 0; level < LEVELS; level++) {
            sizes[level] = in.readLong();
            if (sizes[level] > 0 && storage.size(name(level)) == 0) {
                lowest = level + 1; // It was dropped after the checkpoint, and would be again.
                dropped = name(level);
            }
        }
    }

    /** Drops from storage whatever this log does not know of. */
    void truncate() throws IOException {
        for (int level = 0; level < LEVELS; level++) {
            sizes[level] = level < lowest ? 0 : sizes[level];
            if (storage.size(name(level)) > sizes[level]) {
                storage.truncate(name(level), sizes[level]);
            }
        }
    }

    private String name(int level) {
        return "states-" + (chain + 1) + "-" + level;
    }
}
