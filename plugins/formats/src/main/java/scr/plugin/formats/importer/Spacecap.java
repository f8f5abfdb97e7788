package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import scr.api.Key;
import scr.api.data.Importer;
import scr.api.result.Result;

/** The three files of the R package SPACECAP. */
public final class Spacecap implements Importer {
    @Override
    public String name() {
        return "spacecap";
    }

    @Override
    public String summary() {
        return "The capture, trap deployment and home-range centre files of SPACECAP.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file("captures", "Columns LOC_ID, ANIMAL_ID and SO. Required."),
                Key.file("traps", "Columns LOC_ID, X_COORD, Y_COORD, then 1 or 0 for each occasion. Required."),
                Key.file("centres", "Columns X_COORD, Y_COORD and HABITAT."),
                EffortFile.KEY,
                ImportedStudy.DETECTOR,
                ImportedStudy.SKIP);
    }

    @Override
    public Result read(Request request) throws IOException {
        Options options = new Options(request);
        List<ImportedDetection> detections = EncounterData.read(
                options.required("captures"), List.of("detector", "individual", "occasion"), options);
        return Oscr.study(detections, List.of(options.required("traps")), options)
                .result("proximity", Map.of("units", "m"), Mask.read(options, "centres"));
    }
}
