package scr.plugin.formats.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import scr.api.data.Importer;
import scr.api.data.Names;
import scr.api.data.Table;

/** Makes the table of individuals from covariates that are repeated on each detection. */
final class IndividualTableBuilder {
    private IndividualTableBuilder() {}

    /** Returns the table, if any animal has a covariate. */
    static Optional<Table> table(List<ImportedDetection> detections, Importer.Request request) {
        List<String> covariates = ImportedStudy.keys(detections.stream().map(ImportedDetection::covariates)).stream()
                .filter(name ->
                        detections.stream().anyMatch(one -> !value(one, name).isEmpty()))
                .toList();
        if (covariates.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<ImportedDetection>> byAnimal = new TreeMap<>(Names.NATURAL);
        detections.stream()
                .sorted(Comparator.comparing(ImportedDetection::session, Names.NATURAL)
                        .thenComparingInt(ImportedDetection::occasion))
                .forEach(one -> byAnimal.computeIfAbsent(one.individual(), id -> new ArrayList<>())
                        .add(one));
        Table.Builder table = ImportedStudy.builder("individuals", List.of("individual"), covariates);
        Map<String, List<String>> conflicts = new LinkedHashMap<>();
        byAnimal.forEach((id, records) -> {
            List<String> row = new ArrayList<>(List.of(id));
            for (String name : covariates) {
                List<String> values = records.stream()
                        .map(one -> value(one, name))
                        .filter(value -> !value.isEmpty())
                        .distinct()
                        .toList();
                if (values.size() > 1) {
                    conflicts.computeIfAbsent(name, unused -> new ArrayList<>()).add(id + " " + values);
                }
                boolean known = values.size() == 1 || (values.size() > 1 && Values.isNumber(values.get(0)));
                row.add(known ? values.get(0) : "NA");
            }
            table.row(row.toArray());
        });
        conflicts.forEach((name, animals) -> request.note(
                "The records of " + animals.size() + (animals.size() == 1 ? " animal" : " animals") + " disagree on '"
                        + name + "': " + animals.stream().limit(10).collect(Collectors.joining(", "))
                        + ". A number is taken from the earliest record, and a category is written as NA."));
        return Optional.of(table.build());
    }

    private static String value(ImportedDetection detection, String name) {
        return detection.covariates().getOrDefault(name, "");
    }
}
