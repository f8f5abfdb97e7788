package scr.core.run;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Storage on the heap, for a run without a folder. */
final class MemoryStorage implements Storage {
    private final Map<String, Bytes> contents = new ConcurrentHashMap<>();

    private static final class Bytes {
        byte[] array = new byte[0];
        int size;
    }

    @Override
    public long size(String name) {
        Bytes bytes = contents.get(name);
        return bytes == null ? 0 : bytes.size;
    }

    @Override
    public void append(String name, byte[] more, int length) {
        Bytes bytes = contents.computeIfAbsent(name, unused -> new Bytes());
        int size = Math.addExact(bytes.size, length);
        if (size > bytes.array.length) {
            bytes.array = Arrays.copyOf(bytes.array, Math.max(size, size + size / 2));
        }
        System.arraycopy(more, 0, bytes.array, bytes.size, length);
        bytes.size = size;
    }

    @Override
    public void read(String name, long position, byte[] into, int length) {
        System.arraycopy(Objects.requireNonNull(contents.get(name)).array, (int) position, into, 0, length);
    }

    @Override
    public void truncate(String name, long size) {
        if (size == 0) {
            contents.remove(name);
        } else {
            Objects.requireNonNull(contents.get(name)).size = (int) size;
        }
    }

    @Override
    public void sync() {}
}
