package scr.plugin.formats.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import scr.api.data.DataFile;
import scr.api.data.InputException;
import scr.api.data.Limits;

/** The files that GIS software keeps beside a raster or a shapefile, under the same name with another ending. */
public final class Sidecars {
    private static final int LONGEST_TEXT = 100_000;

    private Sidecars() {}

    /** Returns the file beside this one that has the given ending, in either letter case. */
    public static Optional<DataFile> find(DataFile file, String suffix) throws IOException {
        String stem = stem(String.valueOf(file.path().getFileName()));
        Optional<DataFile> found = Stream.of(suffix, suffix.toUpperCase(Locale.ROOT))
                .map(ending -> new DataFile(file.path().resolveSibling(stem + ending), stem(file.label()) + ending, ""))
                .filter(sidecar -> Files.isRegularFile(sidecar.path()))
                .findFirst();
        if (found.isPresent()) {
            Limits.FILE_BYTES.check(
                    (double) Files.size(found.get().path()), found.get().at(0));
        }
        return found;
    }

    /** Returns the file whose name is this one's with an ending added, as {@code dem.tif.aux.xml}. */
    public static Optional<DataFile> findAdded(DataFile file, String suffix) throws IOException {
        String name = String.valueOf(file.path().getFileName());
        return find(file, name.substring(stem(name).length()) + suffix);
    }

    /** Returns the text of a short sidecar, or nothing if there is none. */
    public static String text(DataFile file, String suffix) throws IOException {
        Optional<DataFile> sidecar = find(file, suffix);
        if (sidecar.isEmpty()) {
            return "";
        }
        if (Files.size(sidecar.get().path()) > LONGEST_TEXT) {
            throw InputException.at(
                    sidecar.get().at(0), "This is too long for a " + suffix + " file.", "Export the layer again.");
        }
        try (BufferedReader reader = TextFiles.open(sidecar.get())) {
            return reader.lines().map(String::strip).collect(Collectors.joining(" "));
        }
    }

    private static String stem(String name) {
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Returns a file's bytes, without reading them. */
    public static ByteBuffer map(DataFile file) throws IOException {
        try (FileChannel channel = FileChannel.open(file.path())) {
            return channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
        }
    }
}
