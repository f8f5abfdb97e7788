package scr.plugin.formats.importer;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.Importer;
import scr.api.data.InputException;
import scr.api.data.Table;
import scr.api.result.Result;

/** The record and station tables of the R package camtrapR. */
public final class CamtrapR implements Importer {
    private static final int NOON = 12;
    private static final int END_OF_DAY = 24;

    /** The deployment of a station whose effort is given day by day. */
    private static final Span ALWAYS = new Span(Instant.MIN.getEpochSecond(), Instant.MAX.getEpochSecond());

    @Override
    public String name() {
        return "camtrapr";
    }

    @Override
    public String summary() {
        return "The record table and camera station table of camtrapR.";
    }

    @Override
    public List<Key> keys() {
        List<Key> keys = new ArrayList<>(List.of(
                Key.file(
                        "records",
                        "Columns Station, Individual, DateTimeOriginal, and perhaps Species and sex. Required."),
                Key.file(
                        "stations",
                        "Columns Station, x, y, Setup_date, Retrieval_date, and perhaps Problem1_from,"
                                + " Problem1_to and so on, session and covariates. Required."),
                Key.text("crs", "The reference system; EPSG:4326 if the columns are named longitude and latitude."),
                Key.text("units", "The unit of the coordinates; m by default.")));
        keys.addAll(Cameras.KEYS);
        return keys;
    }

    @Override
    public Result read(Request request) {
        Options options = new Options(request);
        Table stations = request.table(options.required("stations"));
        Table records = request.table(options.required("records"));
        boolean undated = options.find(EffortFile.DAILY.name()).isPresent()
                && Values.first(stations, "setup", "setup_datetime", "Setup_date")
                        .isEmpty();
        List<Column> dates = undated ? List.of() : dates(stations);
        Column time = Values.first(records, "DateTimeOriginal", "datetime", "timestamp")
                .orElseGet(() -> records.column("DateTimeOriginal"));
        Clock clock = new Clock(
                options, Stream.concat(dates.stream(), Stream.of(time)).toList());
        ImportedStudy study = Cameras.study(
                deployments(stations, dates, clock), sightings(records, time, clock, options), options, clock);
        Map<String, Object> habitat =
                new LinkedHashMap<>(Map.of("units", options.find("units").orElse("m")));
        boolean degrees = stations.column("y").name().toLowerCase(Locale.ROOT).startsWith("lat");
        options.find("crs")
                .or(() -> degrees ? Optional.of("EPSG:4326") : Optional.empty())
                .ifPresent(crs -> habitat.put("crs", crs));
        return study.result("proximity", habitat, Optional.empty());
    }

    /** Returns the columns of setup and retrieval, then of the start and end of each problem. */
    private static List<Column> dates(Table stations) {
        List<Column> dates = new ArrayList<>(List.of(
                Values.first(stations, "setup", "setup_datetime").orElseGet(() -> stations.column("Setup_date")),
                Values.first(stations, "retrieval", "retrieval_datetime")
                        .orElseGet(() -> stations.column("Retrieval_date"))));
        stations.columns().stream()
                .filter(name -> name.matches("(?i)problem\\W*[0-9]+[\\W_]*(from|to)"))
                .map(name -> "Problem" + name.replaceAll("[^0-9]", ""))
                .distinct()
                .forEach(stem -> dates.addAll(List.of(stations.column(stem + "_from"), stations.column(stem + "_to"))));
        return dates;
    }

    private static List<Deployment> deployments(Table stations, List<Column> dates, Clock clock) {
        Column station = stations.column("detector");
        Column x = stations.column("x");
        Column y = stations.column("y");
        Optional<Column> session = stations.find("session");
        List<Column> covariates = new ArrayList<>(
                stations.columns().stream().map(stations::column).toList());
        covariates.removeAll(dates);
        covariates.removeAll(List.of(station, x, y));
        session.ifPresent(covariates::remove);
        Values.first(stations, "camera", "cameraID").ifPresent(covariates::remove);
        List<Deployment> deployments = new ArrayList<>();
        Values.eachRow(stations.rows(), row -> {
            Span whole = dates.isEmpty() ? ALWAYS : span(dates, row, clock, 0, END_OF_DAY, "deployment");
            List<Span> outages = outages(dates.stream().skip(2).toList(), row, clock, whole);
            deployments.add(new Deployment(
                    station.text(row),
                    station.text(row),
                    session.map(column -> column.text(row)).orElse(""),
                    x.number(row),
                    y.number(row),
                    (dates.isEmpty() ? ALWAYS : span(dates, row, clock, NOON, NOON, "deployment")).without(outages),
                    whole.without(outages),
                    Values.of(covariates, row),
                    stations.location(row)));
        });
        return deployments;
    }

    /** Both end days of a problem that is given by dates are lost in full. */
    private static List<Span> outages(List<Column> dates, int row, Clock clock, Span deployment) {
        List<Span> outages = new ArrayList<>();
        for (int i = 0; i < dates.size(); i += 2) {
            if (!dates.get(i).isMissing(row) || !dates.get(i + 1).isMissing(row)) {
                Span outage = span(dates.subList(i, i + 2), row, clock, 0, END_OF_DAY, "problem");
                if (outage.end() < deployment.start() || outage.start() > deployment.end()) {
                    throw InputException.at(
                            dates.get(i).location(row),
                            "The problem from '" + dates.get(i).cell(row) + "' lies outside the deployment.",
                            "Correct the dates.");
                }
                outages.add(outage);
            }
        }
        return outages;
    }

    private static Span span(List<Column> pair, int row, Clock clock, int startHour, int endHour, String what) {
        return Span.of(
                clock.read(pair.get(0), row, startHour),
                clock.read(pair.get(1), row, endHour),
                what,
                pair.get(0).location(row));
    }

    private static List<DatedRecord> sightings(Table records, Column time, Clock clock, Options options) {
        Column station = records.column("detector");
        Column individual = Values.first(records, "metadata_individual").orElseGet(() -> records.column("individual"));
        Optional<Column> camera = Values.first(records, "camera", "cameraID");
        Optional<Column> sex = Values.first(records, "sex", "metadata_sex");
        int[] rows = Species.rows(records, Values.first(records, "species", "metadata_species"), individual, options);
        List<DatedRecord> sightings = new ArrayList<>();
        Values.eachRow(rows.length, i -> {
            int row = rows[i];
            sightings.add(new DatedRecord(
                    individual.text(row),
                    station.text(row),
                    camera.map(column -> column.cell(row)).orElse(station.text(row)),
                    "",
                    clock.read(time, row, NOON).getEpochSecond(),
                    sex.filter(column -> !column.isMissing(row))
                            .map(column -> Map.of("sex", column.cell(row)))
                            .orElse(Map.of()),
                    records.location(row)));
        });
        return sightings;
    }
}
