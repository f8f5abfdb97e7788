package scr.core.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Storage in one file for each name. No file stays open, so there is nothing to close. */
final class FileStorage implements Storage {
    private final Path folder;
    private final Set<String> unsynced = ConcurrentHashMap.newKeySet();

    FileStorage(Path folder) {
        this.folder = folder;
    }

    @Override
    public long size(String name) {
        return file(name).toFile().length();
    }

    @Override
    public void append(String name, byte[] bytes, int length) throws IOException {
        unsynced.add(name);
        try (FileOutputStream out = new FileOutputStream(file(name).toFile(), true)) {
            out.write(bytes, 0, length);
        }
    }

    @Override
    public void read(String name, long position, byte[] into, int length) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file(name).toFile(), "r")) {
            in.seek(position);
            in.readFully(into, 0, length);
        }
    }

    @Override
    public void truncate(String name, long size) throws IOException {
        if (size == 0) {
            unsynced.remove(name);
            Files.deleteIfExists(file(name));
            return;
        }
        try (RandomAccessFile out = new RandomAccessFile(file(name).toFile(), "rw")) {
            out.setLength(size);
        }
    }

    @Override
    public void sync() throws IOException {
        for (String name : unsynced) {
            try (FileOutputStream out = new FileOutputStream(file(name).toFile(), true)) {
                out.getFD().sync();
            }
        }
        unsynced.clear();
    }

    private Path file(String name) {
        return folder.resolve(name + ".bin");
    }
}
