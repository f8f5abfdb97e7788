package scr.plugin.formats.importer;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Limits;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.plugin.formats.table.DelimitedText;
import scr.plugin.formats.table.TextFiles;

/**
 * The files of a data package: in a folder, or unpacked for the moment from a zip or tar archive. Each may be gzipped.
 */
final class DataPackage implements AutoCloseable {
    static final String DEPLOYMENTS = "deployments.csv";
    static final String OBSERVATIONS = "observations.csv";
    static final String DESCRIPTOR = "datapackage.json";

    private static final List<String> WANTED = List.of(DEPLOYMENTS, OBSERVATIONS, DESCRIPTOR);

    private final Importer.Request request;
    private final String prefix;
    private final Map<String, DataFile> unpacked = new HashMap<>();
    private final @Nullable DataFile archive;

    DataPackage(String name, Importer.Request request) {
        this.request = request;
        String folder = name.replaceAll("datapackage\\.json$", "");
        prefix = folder.isEmpty() || folder.endsWith("/") ? folder : folder + "/";
        archive = name.matches("(?is).*\\.(zip|tar|tgz|tar\\.gz)") ? request.file(name) : null;
    }

    /** Unpacks what is needed, if it is an archive. */
    void open() throws IOException {
        if (archive == null) {
            return;
        }
        try {
            if (archive.label().toLowerCase(Locale.ROOT).endsWith(".zip")) {
                unzip(archive);
            } else {
                untar(archive);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw InputException.at(
                    archive.at(0),
                    "This archive cannot be read (" + e.getMessage() + ").",
                    "Download it again, or unpack it and give the folder.");
        }
    }

    private void unzip(DataFile file) throws IOException {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    unpack(entry.getName(), in);
                }
            }
        }
    }

    private void untar(DataFile file) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(TextFiles.bytes(file))) {
            for (ArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                unpack(entry.getName(), tar);
            }
        }
    }

    private void unpack(String entry, InputStream in) throws IOException {
        String name = entry.replaceAll(".*[/\\\\]|\\.gz$", "");
        if (!WANTED.contains(name)) {
            return;
        }
        if (unpacked.containsKey(name)) {
            throw InputException.at(
                    Location.of(prefix + entry),
                    "The archive holds more than one " + name + ".",
                    "Unpack it, and give the folder of one package.");
        }
        DataFile copy = new DataFile(Files.createTempFile("scr-", "-" + name), prefix + entry, "");
        unpacked.put(name, copy);
        try (OutputStream out = Files.newOutputStream(copy.path())) {
            long total = 0;
            for (byte[] bytes = in.readNBytes(1 << 20); bytes.length > 0; bytes = in.readNBytes(1 << 20)) {
                total += bytes.length;
                Limits.FILE_BYTES.check((double) total, copy.at(0));
                out.write(bytes);
            }
        }
    }

    Table table(String name) throws IOException {
        if (archive == null) {
            return request.table(prefix + name + (!exists(name) && exists(name + ".gz") ? ".gz" : ""));
        }
        DataFile file = file(name)
                .orElseThrow(() -> InputException.at(
                        Location.of(prefix + name),
                        "The archive has no " + name + ".",
                        "Check that it is a Camera Trap Data Package."));
        return request.renamed(new DelimitedText().read(file));
    }

    Optional<DataFile> file(String name) {
        return archive != null
                ? Optional.ofNullable(unpacked.get(name))
                : new Problems().attempt(() -> request.file(prefix + name));
    }

    private boolean exists(String name) {
        return file(name).isPresent();
    }

    @Override
    public void close() throws IOException {
        for (DataFile file : unpacked.values()) {
            Files.deleteIfExists(file.path());
        }
    }
}
