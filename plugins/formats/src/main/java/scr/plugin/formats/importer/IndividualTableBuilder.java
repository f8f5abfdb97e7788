package scr.plugin.formats.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import scr.api.data.Importer;
import scr.api.data.Names;
import scr.api.data.Table;
import scr.support.text.Numbers;

/**
 * Makes the table of individuals from covariates that are repeated on each detection. In a closed population it has a
 * row for each session if any covariate changes between them.
 */
record IndividualTableBuilder(Importer.Request request) {
    /** Returns the table, if any animal has a covariate. */
    Optional<Table> table(List<ImportedDetection> detections) {
        List<String> covariates = ImportedStudy.keys(detections.stream().map(ImportedDetection::covariates)).stream()
                .filter(name -> !values(detections, name).isEmpty())
                .toList();
        if (covariates.isEmpty()) {
            return Optional.empty();
        }
        Map<String, List<ImportedDetection>> byAnimal = group(
                detections.stream()
                        .sorted(Comparator.comparing(ImportedDetection::session, Names.NATURAL)
                                .thenComparingInt(ImportedDetection::occasion))
                        .toList(),
                ImportedDetection::individual);
        List<String> changing = covariates.stream()
                .filter(name -> request.population().startsWith("closed")
                        && byAnimal.values().stream().anyMatch(records -> changes(records, name)))
                .toList();
        boolean bySession = !changing.isEmpty();
        if (bySession) {
            request.note(
                    "Some animals' " + String.join(" and ", changing)
                            + " changes between sessions, so individuals.csv has a row for each session. An open population takes one value for each animal: import with --population for that.");
        }
        Table.Builder table = ImportedStudy.builder(
                "individuals", bySession ? List.of("individual", "session") : List.of("individual"), covariates);
        Map<String, List<String>> conflicts = new LinkedHashMap<>();
        byAnimal.forEach((id, all) -> group(all, one -> bySession ? one.session() : "")
                .forEach((session, own) -> {
                    List<String> row = new ArrayList<>(bySession ? List.of(id, session) : List.of(id));
                    for (String name : covariates) {
                        List<String> values = values(changing.contains(name) ? own : all, name);
                        if (values.size() > 1) {
                            conflicts
                                    .computeIfAbsent(name, unused -> new ArrayList<>())
                                    .add(id + " " + values);
                        }
                        boolean known = values.size() == 1 || (values.size() > 1 && Values.isNumber(values.get(0)));
                        row.add(known ? values.get(0) : "NA");
                    }
                    table.row(row.toArray());
                }));
        conflicts.forEach((name, animals) -> request.note(
                "The records of " + Numbers.count(animals.size(), "animal") + " disagree on '" + name + "': "
                        + animals.stream().limit(10).collect(Collectors.joining(", "))
                        + ". A number is taken from the earliest record, and a category is written as NA."));
        return Optional.of(table.build());
    }

    private static boolean changes(List<ImportedDetection> records, String name) {
        return group(records, ImportedDetection::session).values().stream()
                        .flatMap(own -> values(own, name).stream().limit(1))
                        .distinct()
                        .count()
                > 1;
    }

    private static Map<String, List<ImportedDetection>> group(
            List<ImportedDetection> records, Function<ImportedDetection, String> key) {
        return records.stream()
                .collect(Collectors.groupingBy(key, () -> new TreeMap<>(Names.NATURAL), Collectors.toList()));
    }

    private static List<String> values(List<ImportedDetection> records, String name) {
        return records.stream()
                .map(one -> one.covariates().getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }
}
