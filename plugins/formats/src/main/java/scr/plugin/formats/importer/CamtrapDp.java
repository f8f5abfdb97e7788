package scr.plugin.formats.importer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.DataFile;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.result.Result;
import scr.plugin.formats.table.TextFiles;

/** Camera Trap Data Packages, of version 1 and of the drafts before it. */
public final class CamtrapDp implements Importer {
    private static final double METRES_PER_DEGREE = 111_000;
    private static final int NOON = 12;

    @Override
    public String name() {
        return "camtrap-dp";
    }

    @Override
    public String summary() {
        return "A Camera Trap Data Package (Camtrap DP).";
    }

    @Override
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>(List.of(
                Key.file("package", "The folder, zip or tar.gz with deployments.csv and observations.csv. Required.")));
        keys.addAll(Cameras.KEYS);
        return keys;
    }

    @Override
    public Result read(Request request) throws IOException {
        Options options = new Options(request);
        try (DataPackage files = new DataPackage(options.required("package"), request)) {
            files.open();
            Optional<DataFile> descriptor = files.file(DataPackage.DESCRIPTOR);
            if (descriptor.isPresent()) {
                noteRounding(descriptor.get(), request);
            }
            return read(files.table(DataPackage.DEPLOYMENTS), files.table(DataPackage.OBSERVATIONS), options);
        }
    }

    private static Result read(Table deployments, Table observations, Options options) {
        Request request = options.request();
        Column start = Values.first(deployments, "start").orElseGet(() -> deployments.column("deploymentStart"));
        Column end = Values.first(deployments, "end").orElseGet(() -> deployments.column("deploymentEnd"));
        Column time = Values.first(observations, "timestamp").orElseGet(() -> observations.column("eventStart"));
        Clock clock = new Clock(options, List.of(start, end, time));
        ImportedStudy study = Cameras.study(
                deployments(deployments, start, end, clock, request),
                sightings(observations, time, clock, options),
                options,
                clock);
        return study.result("proximity", Map.of("crs", "EPSG:4326"), Optional.empty());
    }

    private static void noteRounding(DataFile descriptor, Request request) throws IOException {
        try (Reader reader = TextFiles.open(descriptor)) {
            JsonNode root = new ObjectMapper().readTree(reader);
            double metres = root.path("coordinatePrecision").asDouble(0) * METRES_PER_DEGREE;
            if (metres > 100) {
                request.note("The publisher rounded the coordinates to about " + Math.round(metres)
                        + " m, which distorts" + " the distances that density rests on. Ask for the exact ones.");
            }
        } catch (JsonProcessingException e) {
            throw InputException.at(descriptor.at(0), "This is not valid JSON.", "Download the package again.");
        }
    }

    private static List<Deployment> deployments(Table table, Column start, Column end, Clock clock, Request request) {
        Column id = table.column("deploymentID");
        Column longitude = table.column("longitude");
        Column latitude = table.column("latitude");
        List<Column> places = Stream.of("locationName", "locationID", "deploymentID")
                .flatMap(name -> table.find(name).stream())
                .toList();
        List<Deployment> deployments = new ArrayList<>();
        Values.eachRow(table.rows(), row -> {
            Span span = Span.of(
                    clock.read(start, row, NOON), clock.read(end, row, NOON), "deployment", table.location(row));
            String station = places.stream()
                    .filter(column -> !column.isMissing(row))
                    .findFirst()
                    .orElse(id)
                    .text(row);
            deployments.add(new Deployment(
                    id.text(row),
                    station,
                    "",
                    longitude.number(row),
                    latitude.number(row),
                    span.without(List.of()),
                    List.of(span),
                    Map.of(),
                    table.location(row)));
        });
        table.find("timestampIssues").ifPresent(issues -> {
            List<String> doubtful = IntStream.range(0, table.rows())
                    .filter(row -> !issues.isMissing(row) && issues.flag(row))
                    .mapToObj(id::cell)
                    .toList();
            if (!doubtful.isEmpty()) {
                request.note(
                        "These deployments are marked as having wrong times: " + String.join(", ", doubtful) + ".");
            }
        });
        return deployments;
    }

    private static List<DatedRecord> sightings(Table table, Column time, Clock clock, Options options) {
        Column deployment = table.column("deploymentID");
        Column individual = table.column("individualID");
        Optional<Column> sex = table.find("sex");
        Optional<Column> event = Values.first(table, "eventID", "sequenceID");
        int[] rows = visits(table, Species.rows(table, table.find("scientificName"), individual, options), options);
        List<DatedRecord> sightings = new ArrayList<>();
        Values.eachRow(rows.length, i -> {
            int row = rows[i];
            sightings.add(new DatedRecord(
                    individual.text(row),
                    deployment.text(row),
                    deployment.text(row),
                    event.filter(column -> !column.isMissing(row))
                            .map(column -> column.cell(row))
                            .orElse(""),
                    clock.read(time, row, NOON).getEpochSecond(),
                    sex.filter(column ->
                                    !column.isMissing(row) && !column.cell(row).matches("unknown|undefined"))
                            .map(column -> Map.of("sex", column.cell(row)))
                            .orElse(Map.of()),
                    table.location(row)));
        });
        return sightings;
    }

    /** An event and each of its pictures may all have rows. Keeps one row for each animal and event. */
    private static int[] visits(Table table, int[] rows, Options options) {
        Column deployment = table.column("deploymentID");
        Column individual = table.column("individualID");
        Optional<Column> level = table.find("observationLevel");
        Optional<Column> event = Values.first(table, "eventID", "sequenceID");
        Predicate<Integer> isPicture =
                row -> level.isPresent() && level.get().cell(row).equalsIgnoreCase("media");
        Set<List<String>> seen = new HashSet<>();
        int[] kept = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparing(isPicture::test))
                .filter(row -> {
                    String name = event.filter(column -> !column.isMissing(row))
                            .map(column -> column.cell(row))
                            .orElse("");
                    List<String> visit = List.of(deployment.cell(row), individual.cell(row), name);
                    if (isPicture.test(row) && name.isEmpty()) {
                        // With no event to tie it to, a picture counts only where the animal has no events.
                        return !seen.contains(visit.subList(0, 2));
                    }
                    if (!isPicture.test(row)) {
                        seen.add(visit.subList(0, 2));
                    }
                    return seen.add(visit) || name.isEmpty();
                })
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
        if (kept.length < rows.length) {
            options.request()
                    .note("Rows that describe a visit a second time, as pictures of an event do, are left out: "
                            + (rows.length - kept.length) + ".");
        }
        return kept;
    }
}
