package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A tiny study in a folder, whose files a test replaces one at a time. */
final class TinyStudy {
    static final String DETECTORS = "detector,x,y\nA,0,0\nB,100,0\nC,0,100\nD,100,100\nE,200,0\nF,200,100\n";
    static final String CAPTURES = "individual,detector,occasion\na,A,1\na,B,2\nb,C,1\nb,D,3\nc,E,2\nc,F,3\n";

    private final Path folder;

    TinyStudy(Path folder) {
        this.folder = folder;
        file("detectors.csv", DETECTORS).file("captures.csv", CAPTURES);
    }

    TinyStudy file(String name, String text) {
        try {
            Files.writeString(folder.resolve(name), text);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the model, with more keys for its survey and then any further tables, and returns its path. */
    Path model(String type, String more) {
        file(
                "model.toml",
                "habitat.units = 'm'\n[survey.s]\ntype = '" + type
                        + "'\ndetectors = 'detectors.csv'\ncaptures = 'captures.csv'\n" + more);
        return folder.resolve("model.toml");
    }

    Workbench.Outcome check(String type, String more) {
        return Workbench.scr("check", model(type, more));
    }

    /** Returns the animals, detections, detectors and effort of each session that {@code scr check} printed. */
    static List<String> counts(Workbench.Outcome checked) {
        assertThat(checked.code()).as(checked.err()).isZero();
        return checked.out()
                .lines()
                .map(line -> line.strip().split(" {2,}", -1))
                .filter(cells -> cells.length == 8 && cells[1].matches("\\d+"))
                .map(cells -> String.join(" ", cells[0], cells[1], cells[3], cells[6], cells[7]))
                .toList();
    }
}
