package scr.support.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Where the copies of a model's inputs go, in a folder that is to stand alone.
 *
 * @since 0.2.0
 */
public final class InputCopies {
    /** The name of the model file in such a folder. */
    public static final String MODEL = "model.toml";

    /** Files that belong with a shapefile or a raster of the same stem. */
    private static final List<String> SIDECARS = List.of("prj", "dbf", "shx", "cpg", "tfw", "tifw", "wld");

    /** Those whose ending is added to a raster's whole name. */
    private static final List<String> ADDED = List.of("aux.xml", "msk", "vat.dbf", "vat.cpg");

    private InputCopies() {}

    /** Returns where a file's copy goes: at the same relative path, unless that leads out of the folder. */
    public static String placeOf(String written, int number) {
        Path path = Path.of(written).normalize();
        boolean inside = path.getRoot() == null
                && !path.startsWith("..")
                && !path.toString().equalsIgnoreCase(MODEL);
        return inside ? path.toString().replace('\\', '/') : "elsewhere/" + number + "/" + path.getFileName();
    }

    /** Returns the endings of the files that go with one. */
    public static List<String> sidecars(Path file) {
        List<String> endings = new ArrayList<>();
        String own = file.toString().substring(file.toString().lastIndexOf('.') + 1);
        for (String ending : Stream.concat(SIDECARS.stream(), ADDED.stream().map(each -> own + "." + each))
                .toList()) {
            Stream.of(ending, ending.toUpperCase(Locale.ROOT))
                    .filter(each -> Files.isRegularFile(Path.of(withEnding(file.toString(), each))))
                    .findFirst()
                    .ifPresent(endings::add);
        }
        return endings;
    }

    /** Returns a path with another ending. */
    public static String withEnding(String path, String ending) {
        return path.substring(0, path.lastIndexOf('.') + 1) + ending;
    }
}
