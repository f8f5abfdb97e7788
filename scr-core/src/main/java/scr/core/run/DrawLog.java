package scr.core.run;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import scr.support.io.Decimals;

/** One chain's rows of doubles, streamed to storage. */
final class DrawLog {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Storage storage;
    private final String name;
    private final int rowBytes;
    private final ByteBuffer pending;

    /** Takes rows one by one. */
    @FunctionalInterface
    interface RowReader {
        /** Takes a row, which lies in {@code values} from {@code offset}. */
        void accept(int row, double[] values, int offset) throws IOException;
    }

    private DrawLog(Storage storage, String name, int width) {
        this.storage = storage;
        this.name = name;
        rowBytes = Math.max(1, width) * Double.BYTES;
        pending = ByteBuffer.allocate((BUFFER_BYTES / rowBytes + 1) * rowBytes);
    }

    static DrawLog ofWarmup(Storage storage, int chain, Columns columns) {
        return new DrawLog(storage, "warmup-" + (chain + 1), columns.topLevel());
    }

    static DrawLog ofSample(Storage storage, int chain, Columns columns) {
        return new DrawLog(storage, "draws-" + (chain + 1), columns.count());
    }

    void add(double[] row) throws IOException {
        for (double value : row) {
            pending.putDouble(Decimals.round(value));
        }
        if (!pending.hasRemaining()) {
            flush();
        }
    }

    void flush() throws IOException {
        if (pending.position() > 0) {
            storage.append(name, pending.array(), pending.position());
            pending.clear();
        }
    }

    /** Adds the length that its file has with so many rows. */
    void addLength(long rows, Map<String, Long> lengths) {
        lengths.put(name, rows * rowBytes);
    }

    void truncate(long rows) throws IOException {
        storage.truncate(name, rows * rowBytes);
    }

    /** Reads flushed rows, which the reader sees numbered from 0. */
    void read(long first, int count, RowReader reader) throws IOException {
        byte[] bytes = new byte[pending.capacity()];
        double[] values = new double[bytes.length / Double.BYTES];
        int width = rowBytes / Double.BYTES;
        int done = 0;
        while (done < count) {
            int rows = Math.min(count - done, bytes.length / rowBytes);
            storage.read(name, (first + done) * rowBytes, bytes, rows * rowBytes);
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(values, 0, rows * width);
            for (int row = 0; row < rows; row++) {
                reader.accept(done++, values, row * width);
            }
        }
    }
}
