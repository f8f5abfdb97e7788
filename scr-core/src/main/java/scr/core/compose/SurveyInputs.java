package scr.core.compose;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import scr.api.Extension;
import scr.api.Key;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.input.HabitatBuilder;
import scr.api.input.Landscape;
import scr.api.input.SessionReader;
import scr.api.input.StudyArea;
import scr.api.input.TablePreparer;
import scr.api.model.Sessions;
import scr.api.model.Settings;
import scr.api.model.Survey;
import scr.core.plugins.Registry;
import scr.core.spec.Section;

/** What the files say before any part exists: the surveys' tables, the sessions and the study area. */
final class SurveyInputs {
    private final DataFiles files;
    private final TablePreparer.Preparation preparation;
    private final Map<String, Map<String, Table>> byPath = new HashMap<>();
    private final Section habitatTable;
    private final List<Extension> readers;
    private final Landscape landscape;
    private final Map<String, Map<String, Table>> tables = new LinkedHashMap<>();
    private final Sessions sessions;
    private final StudyArea area;

    /** Reads the files; {@code problems} takes the faults that leave enough to go on with. */
    SurveyInputs(Document file, Registry registry, DataFiles asWritten, boolean simulating, Problems problems) {
        TablePreparer preparer = registry.only(TablePreparer.class, file.location());
        preparation = asWritten.rules() > 1 ? preparer.begin(file, simulating) : new AsWritten();
        files = asWritten.through(preparation::rename);
        HabitatBuilder builder = registry.only(HabitatBuilder.class, file.location("habitat"));
        SessionReader calendar = registry.only(SessionReader.class, file.location("population"));
        readers = List.of(builder, calendar, preparer);
        Section root = Section.of(file);
        habitatTable = root.table("habitat");
        habitatTable.check(builder.keys().stream().map(Key::name).toList(), problems);
        landscape = builder.read(habitatTable, files);

        Problems unread = new Problems();
        for (String name : root.table("survey").keys()) {
            Map<String, Table> own = new LinkedHashMap<>();
            tables.put(name, Collections.unmodifiableMap(own));
            Section survey = root.table("survey").table(name);
            byPath.put(survey.path(), own);
            unread.check(() -> read(survey, registry, simulating, own, unread));
        }
        Optional<Sessions> found = unread.attempt(() -> calendar.read(file.table("population"), files, allTables()));
        Optional<StudyArea> around =
                unread.attempt(() -> landscape.around(Collections.unmodifiableMap(tables), simulating, problems));
        unread.throwIfAny();
        sessions = found.orElseThrow();
        area = around.orElseThrow();
    }

    private void read(
            Section survey, Registry registry, boolean simulating, Map<String, Table> into, Problems problems) {
        List<Key> keys = ModelFileCheck.type(registry, Survey.class, survey, "").keys();
        for (Key key : keys) {
            if (key.kind() == Key.Kind.FILE
                    && survey.has(key.name())
                    && !files.isRegions(survey.text(key.name()))
                    && !files.isRaster(survey.text(key.name()))) {
                // Records that are about to be simulated need not exist. A part that does need the file will say so.
                Problems faults = simulating && !key.name().equals("detectors") ? new Problems() : problems;
                faults.check(() -> into.put(key.name(), table(survey, key.name())));
            }
        }
        into.putAll(preparation.prepare(survey, keys, new LinkedHashMap<>(into)));
    }

    /** Returns the table that a key names, in the model's coordinates. */
    Table table(Settings settings, String key) {

        return prepared(settings, key)
                .orElseGet(() -> landscape.locate(files.table(settings.text(key), settings.location(key))));
    }

    Optional<Table> prepared(Settings settings, String key) {
        return Optional.ofNullable(
                byPath.getOrDefault(settings.path(), Map.of()).get(key));
    }

    TablePreparer.Preparation preparation() {
        return preparation;
    }

    int rules() {
        return files.rules();
    }

    /** Returns the tables of each survey, by its name and then by key. */
    Map<String, Map<String, Table>> tables() {
        return tables;
    }

    List<Table> allTables() {
        return tables.values().stream()
                .flatMap(own -> own.values().stream())
                .distinct()
                .toList();
    }

    /** Returns the extensions that read the sessions and the habitat. */
    List<Extension> readers() {
        return readers;
    }

    Sessions sessions() {
        return sessions;
    }

    Landscape landscape() {
        return landscape;
    }

    StudyArea area() {
        return area;
    }

    /** Returns {@code [habitat]} with its defaults. */
    Map<String, Object> resolvedHabitat() {
        return habitatTable.resolved();
    }

    /** Takes tables as they are, as release 0.1.0 did. */
    private static final class AsWritten implements TablePreparer.Preparation {
        @Override
        public Table rename(String name, Table table) {
            return table;
        }

        @Override
        public Map<String, Table> prepare(Settings survey, List<Key> keys, Map<String, Table> tables) {
            return tables;
        }

        @Override
        public List<String> describe() {
            return List.of();
        }

        @Override
        public List<Problem> warnings() {
            return List.of();
        }
    }
}
