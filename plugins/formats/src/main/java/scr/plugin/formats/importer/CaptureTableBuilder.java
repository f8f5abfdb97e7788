package scr.plugin.formats.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import scr.api.data.Importer;
import scr.api.data.Location;
import scr.api.data.Table;

/**
 * Makes the table of captures, with repeats merged as the kind of detector demands.
 *
 * @param kind proximity, count or multi
 */
record CaptureTableBuilder(Importer.Request request, String kind, boolean severalSessions) {
    Table table(List<ImportedDetection> detections, Function<ImportedDetection, String> detector) {
        Map<List<Object>, List<ImportedDetection>> groups = new LinkedHashMap<>();
        for (ImportedDetection one : detections) {
            List<Object> key =
                    List.of(one.individual(), one.session(), one.occasion(), kind.equals("multi") ? "" : one.trap());
            groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(one);
        }
        noteRepeats(groups.values());
        boolean deaths = detections.stream().anyMatch(ImportedDetection::died);
        Table.Builder table = Table.builder(
                new Location("captures", 1),
                row(deaths, "individual", "detector", "session", "occasion", "count", "died"));
        for (List<ImportedDetection> group : groups.values()) {
            ImportedDetection first = group.get(0);
            table.row(row(
                            deaths,
                            first.individual(),
                            detector.apply(first),
                            first.session(),
                            Integer.toString(first.occasion()),
                            Integer.toString(group.size()),
                            group.stream().anyMatch(ImportedDetection::died) ? "1" : "0")
                    .toArray());
        }
        return table.build();
    }

    /** Returns those of the six cells that this study needs. */
    private List<String> row(boolean deaths, String... cells) {
        boolean[] needed = {true, true, severalSessions, true, kind.equals("count"), deaths};
        return IntStream.range(0, cells.length)
                .filter(i -> needed[i])
                .mapToObj(i -> cells[i])
                .toList();
    }

    private void noteRepeats(Collection<List<ImportedDetection>> groups) {
        List<ImportedDetection> repeats =
                groups.stream().flatMap(group -> group.stream().skip(1)).toList();
        if (!repeats.isEmpty() && !kind.equals("count")) {
            request.note("Records that repeat an animal" + (kind.equals("multi") ? "" : " at a detector")
                    + " within an occasion are merged with the first: " + repeats.size() + ", such as "
                    + repeats.get(0).location() + ". With --detector count they would all count.");
        }
    }
}
