package scr.plugin.formats.importer;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import scr.api.Key;
import scr.api.data.Importer;
import scr.api.data.Names;
import scr.api.result.Result;

/** The encounter and trap data files (EDF and TDF) of the R package oSCR. */
public final class Oscr implements Importer {

    @Override
    public String name() {
        return "oscr";
    }

    @Override
    public String summary() {
        return "The encounter and trap tables (EDF and TDF) of oSCR.";
    }

    @Override
    public List<Key> keys() {
        return List.of(
                Key.file(
                        "edf",
                        "Encounters: columns for session, individual, occasion, trap and perhaps sex. Required."),
                Key.file(
                        "tdf",
                        "Traps: name, X, Y, operation, then / and covariates. Repeat it for each session. Required."),
                Mask.KEY,
                EffortFile.KEY,
                ImportedStudy.DETECTOR,
                ImportedStudy.SKIP,
                Key.text("occasions", "Their number, or one for each session; by default that of the TDF or the EDF."),
                Key.text("unknown-sex", "The codes that mean unknown sex, separated by commas; U by default."),
                Key.text("units", "The unit of the coordinates, such as m or km."));
    }

    @Override
    public Result read(Request request) throws IOException {
        Options options = new Options(request);
        List<ImportedDetection> detections = EncounterData.read(
                options.required("edf"), List.of("session", "individual", "occasion", "detector"), options);
        List<String> layouts = request.values("tdf");
        if (layouts.isEmpty()) {
            options.required("tdf");
        }
        Map<String, Object> habitat = new LinkedHashMap<>();
        options.find("units").ifPresent(units -> habitat.put("units", units));
        return study(detections, layouts, options).result("proximity", habitat, Mask.read(options, Mask.KEY.name()));
    }

    /** Pairs encounters with the files of their sessions' traps. */
    static ImportedStudy study(List<ImportedDetection> detections, List<String> layouts, Options options)
            throws IOException {
        Request request = options.request();
        List<String> labels = labels(detections, layouts.size());
        List<Integer> stated = options.counts("occasions");
        Pairing.check("tdf", layouts, labels, options);
        Pairing.check("occasions", stated, labels, options);
        ImportedStudy study = new ImportedStudy(request);
        for (int t = 0; t < labels.size(); t++) {
            String label = labels.get(t);
            TrapData layout = new TrapData(Pairing.of(layouts, t), request);
            List<Trap> used = EffortFile.apply(layout.traps(0), options, labels, t);
            int occasions = stated.isEmpty() ? used.get(0).usage().size() : Pairing.of(stated, t);
            if (occasions < 1) {
                occasions = detections.stream()
                        .filter(one -> one.session().equals(label))
                        .mapToInt(ImportedDetection::occasion)
                        .reduce(1, Math::max);
                request.note("Session '" + label + "' is taken to end at occasion " + occasions
                        + ", that of its last capture. If it ran longer, give --occasions.");
            }
            List<Trap> traps = layout.traps(occasions);
            study.addSession(
                    label,
                    occasions,
                    IntStream.range(0, traps.size())
                            .mapToObj(k -> traps.get(k).withUsage(used.get(k).usage()))
                            .toList());
        }
        detections.forEach(study::add);
        return study;
    }

    /** Sessions numbered within the list of TDFs index it, so one may have no encounters. */
    private static List<String> labels(List<ImportedDetection> detections, int layouts) {
        List<String> seen = detections.stream()
                .map(ImportedDetection::session)
                .distinct()
                .sorted(Names.NATURAL)
                .toList();
        List<String> numbers =
                IntStream.rangeClosed(1, layouts).mapToObj(Integer::toString).toList();
        return numbers.containsAll(seen) ? numbers : seen;
    }
}
