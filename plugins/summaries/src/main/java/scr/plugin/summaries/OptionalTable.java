package scr.plugin.summaries;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import scr.api.data.InputException;
import scr.api.data.Location;

/**
 * A table that a report writes only if asked. Its name is one that users give their own files too, so it counts as
 * scr's only if the run's options ask for it and it has scr's header.
 *
 * @param header how its first line starts
 */
record OptionalTable(String name, String header, Predicate<ReportOptions> isAsked) {
    static final OptionalTable ANIMALS =
            new OptionalTable("animals.csv", "draw,individual,session,x,y,fate", ReportOptions::animals);
    static final OptionalTable TOTALS =
            new OptionalTable("regions.csv", "region,session,area,mean,", ReportOptions::hasRegions);
    static final OptionalTable BY_TRAIT =
            new OptionalTable("regions-by-trait.csv", "region,session,trait,level,mean,", ReportOptions::hasRegions);
    static final OptionalTable DRAWS =
            new OptionalTable("regions-draws.csv", "region,session,trait,level,.draw,", ReportOptions::hasRegions);
    static final List<OptionalTable> ALL = List.of(ANIMALS, TOTALS, BY_TRAIT, DRAWS);

    private boolean hasHeader(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(name))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return new String(in.readNBytes(header.length()), StandardCharsets.UTF_8).equals(header);
        }
    }

    /** Returns the names of those that scr wrote in a folder. */
    static List<String> written(List<OptionalTable> tables, Path folder) throws IOException {
        Optional<ReportOptions> options = ReportOptions.stored(folder);
        List<String> names = new ArrayList<>();
        for (OptionalTable table : tables) {
            // Options that are damaged may have asked for anything.
            if (options.map(table.isAsked()::test).orElse(true) && table.hasHeader(folder)) {
                names.add(table.name());
            }
        }
        return names;
    }

    /** Returns where to write it, after refusing to overwrite a file that is not scr's. */
    Path claim(Path folder) throws IOException {
        if (Files.exists(folder.resolve(name)) && !hasHeader(folder)) {
            throw InputException.at(
                    Location.of(folder.resolve(name).toString()),
                    "This file is not one that scr wrote, and the report would overwrite it.",
                    "Move it, or give it another name.");
        }
        return folder.resolve(name);
    }
}
