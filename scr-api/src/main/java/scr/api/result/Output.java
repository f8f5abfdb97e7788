package scr.api.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import scr.api.Extension;

/**
 * Writes more files into a run's folder each time that the run finishes.
 *
 * @since 0.1.0
 */
public interface Output extends Extension {
    /**
     * Returns the names of the files and folders that this writes directly inside the run's folder. A fit refuses to
     * overwrite them unasked, and deletes them when it replaces a run.
     */
    List<String> files();

    /** Writes the files. A failure becomes a warning, since the run's own results are safe by then. */
    void write(Result result, Path folder) throws IOException;
}
