package scr.core.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.Location;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.api.model.Survey;
import scr.core.compose.DistanceScales.Place;
import scr.core.habitat.DataFiles;
import scr.core.habitat.HabitatMaps;
import scr.core.plugins.Registry;
import scr.core.spec.Document;
import scr.core.spec.Section;
import scr.support.text.Numbers;

/** What the files say before any part exists: the sessions, the surveys' tables and the scale of the study. */
final class SurveyInputs {
    private static final String DETECTORS = "detectors";
    private static final String CAPTURES = "captures";
    private static final String INDIVIDUAL = "individual";
    /** The captures' spread runs low where detectors are few, so this leaves room for 4 true SDs. */
    private static final double BUFFER_SPREADS = 5;

    private static final double BUFFER_SPACINGS = 4;

    private final DataFiles files;
    private final Section habitatTable;
    private final HabitatMaps landscape;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, Map<String, Place>> places = new LinkedHashMap<>();
    private final Document surveyTables;
    private final List<String> surveys;
    private final Timeline sessions;
    private final double[] detectors;
    private final double spacing;
    private final double firstBuffer;

    SurveyInputs(Document file, Registry registry, DataFiles files, boolean simulating, Problems problems) {
        this.files = files;
        Section root = Section.of(file);
        habitatTable = root.table("habitat");
        habitatTable.check(HabitatMaps.KEYS.stream().map(Key::name).toList(), problems);
        landscape = new HabitatMaps(habitatTable, files);
        surveyTables = file.table("survey");
        surveys = root.table("survey").keys();
        Problems unread = new Problems();
        for (String name : surveys) {
            unread.check(() -> read(root.table("survey").table(name), registry, simulating, unread));
        }
        Optional<Timeline> timeline = unread.attempt(() -> timeline(file.table("population")));
        surveys.forEach(name -> places.put(name, places(tables.get(key(name, DETECTORS)), problems)));
        if (places.values().stream().allMatch(Map::isEmpty)) {
            unread.check(problems::throwIfAny);
        }
        unread.throwIfAny();
        sessions = timeline.orElseThrow();
        List<Place> all =
                places.values().stream().flatMap(each -> each.values().stream()).toList();
        detectors = all.stream()
                .flatMapToDouble(place -> Arrays.stream(new double[] {place.x(), place.y()}))
                .toArray();
        double between = DistanceScales.spacing(all);
        spacing = Double.isNaN(between) ? loneSpacing() : between;
        double spread = simulating ? 0 : DistanceScales.spread(capturePlaces());
        double buffer =
                spread > spacing / 100 ? Math.max(BUFFER_SPREADS * spread, 2 * spacing) : BUFFER_SPACINGS * spacing;
        firstBuffer = Double.parseDouble(Numbers.format(buffer, 2));
    }

    private static String key(String survey, String key) {
        return "survey." + survey + "." + key;
    }

    private void read(Section survey, Registry registry, boolean simulating, Problems problems) {
        for (Key key : Assembly.type(registry, Survey.class, survey, "").keys()) {
            if (key.kind() == Key.Kind.FILE
                    && survey.has(key.name())
                    && !files.isRegions(survey.text(key.name()))
                    && !files.isRaster(survey.text(key.name()))) {
                // Records that are about to be simulated need not exist. A part that does need the file will say so.
                Problems faults = simulating && !key.name().equals(DETECTORS) ? new Problems() : problems;
                faults.check(() -> tables.put(key(survey.name(), key.name()), table(survey, key.name())));
            }
        }
    }

    private Timeline timeline(Document population) {
        Object value = population.get("sessions");
        Location where = population.location("sessions");
        if (value == null) {
            return Timeline.mentioned(tables.values(), where);
        }
        return value instanceof String name ? new Timeline(files.table(name, where)) : Timeline.stated(value, where);
    }

    /** Returns each detector's place. Faults other than those of the coordinates are for the survey to find. */
    private static Map<String, Place> places(@Nullable Table table, Problems problems) {
        Map<String, Place> places = new LinkedHashMap<>();
        if (table != null) {
            problems.check(() -> {
                Column x = table.column("x");
                Column y = table.column("y");
                Column id = table.find("detector").orElse(null);
                IntStream.range(0, table.rows())
                        .forEach(row -> problems.check(() -> {
                            String name = id == null || places.containsKey(id.cell(row)) ? "\n" + row : id.cell(row);
                            places.put(name, new Place(x.number(row), y.number(row)));
                        }));
            });
        }
        return places;
    }

    private double loneSpacing() {
        return landscape.isBuffered()
                ? habitatTable.number("buffer", BUFFER_SPACINGS) / BUFFER_SPACINGS
                : Math.sqrt(habitat(0).area()) / 10;
    }

    /** Returns where each individual was captured in each session. */
    private Collection<List<Place>> capturePlaces() {
        Map<List<String>, List<Place>> groups = new LinkedHashMap<>();
        places.forEach((survey, byId) -> {
            Table captures = tables.get(key(survey, CAPTURES));
            if (captures == null || !captures.has(INDIVIDUAL) || !captures.has("detector")) {
                return;
            }
            Column individual = captures.column(INDIVIDUAL);
            Column detector = captures.column("detector");
            Column session = captures.find("session").orElse(individual);
            for (int row = 0; row < captures.rows(); row++) {
                Place place = byId.get(detector.cell(row));
                if (place != null) {
                    groups.computeIfAbsent(List.of(individual.cell(row), session.cell(row)), id -> new ArrayList<>())
                            .add(place);
                }
            }
        });
        return groups.values();
    }

    /** Returns the table that a key names, in the model's coordinates. */
    Table table(Settings settings, String key) {
        return landscape.locate(files.table(settings.text(key), settings.location(key)));
    }

    /** Returns the surveys' tables by the dotted path of their keys. */
    Map<String, Table> tables() {
        return tables;
    }

    Timeline sessions() {
        return sessions;
    }

    double spacing() {
        return spacing;
    }

    HabitatMaps landscape() {
        return landscape;
    }

    double firstBuffer() {
        return firstBuffer;
    }

    Habitat habitat(double automaticBuffer) {
        return landscape.habitat(detectors, automaticBuffer);
    }

    void checkOverlap() {
        landscape.checkOverlap(detectors);
    }

    /** Returns {@code [habitat]} with its defaults. */
    Map<String, Object> resolvedHabitat() {
        return habitatTable.resolved();
    }

    /** Returns a line for each survey, with the size of each of its tables. */
    List<String> inWords() {
        List<String> lines = new ArrayList<>();
        for (String survey : surveys) {
            String prefix = key(survey, "");
            lines.add(tables.entrySet().stream()
                    .filter(each -> each.getKey().startsWith(prefix))
                    .map(each -> Numbers.count(each.getValue().rows(), "row") + " of "
                            + each.getKey().substring(prefix.length()) + " ("
                            + each.getValue().source() + ")")
                    .collect(Collectors.joining(", ", "Survey " + survey + ": ", ".")));
            tally(survey).ifPresent(tally -> lines.addAll(tally.lines()));
        }
        return lines;
    }

    /** Returns the doubts about captures that the surveys have accepted. */
    List<Warning> doubts() {
        return surveys.stream()
                .flatMap(survey -> tally(survey).stream())
                .flatMap(tally -> tally.doubts(spacing))
                .toList();
    }

    private Optional<CaptureSummary> tally(String survey) {
        Table captures = tables.get(key(survey, CAPTURES));
        if (captures == null || !captures.has(INDIVIDUAL) || !captures.has("detector")) {
            return Optional.empty();
        }
        double occasions =
                surveyTables.table(survey).get("occasions") instanceof Number stated ? stated.doubleValue() : 1;
        Optional<Table> effort = Optional.ofNullable(tables.get(key(survey, "effort")));
        return Optional.of(
                new CaptureSummary(sessions, captures, places.getOrDefault(survey, Map.of()), effort, occasions));
    }
}
