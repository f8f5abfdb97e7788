package scr.plugin.fielddata;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import scr.api.Key;
import scr.api.data.Document;
import scr.api.data.Problem;
import scr.api.data.Table;
import scr.api.input.TablePreparer;
import scr.api.model.Settings;
import scr.support.data.ColumnMapping;
import scr.support.data.Tables;

/** One model's tables, on their way from the user's files to the surveys. */
final class FieldTables implements TablePreparer.Preparation {
    private final Document model;
    private final boolean simulating;
    private final ColumnMapping mapping;
    private final ColumnUses uses;
    private final Map<String, Table> read = new LinkedHashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    private FieldTables(Document model, boolean simulating) {
        this.model = model;
        this.simulating = simulating;
        mapping = new ColumnMapping(model.table("columns"));
        uses = new ColumnUses(model, mapping);
    }

    @Override
    public synchronized Table rename(String name, Table asRead) {
        Table table = mapping.apply(name, asRead);
        TotalsRow.refuse(table);
        read.put(name, table);
        Map.of("sessions", List.of("session", "time"), "individuals", List.of("individual", "session"))
                .forEach((key, standard) -> noteUses(name, "population", key, standard));
        noteUses(name, "habitat", "grid", List.of("x", "y", "session"));
        return table;
    }

    private void noteUses(String name, String section, String key, List<String> standard) {
        if (model.get(section) instanceof Document settings && name.equals(settings.get(key))) {
            Table table = Objects.requireNonNull(read.get(name));
            uses.standard(table, standard);
            Identifiers.check(table, standard, warnings::add);
        }
    }

    @Override
    public synchronized Map<String, Table> prepare(Settings survey, List<Key> keys, Map<String, Table> tables) {
        SurveyTables own = new SurveyTables(survey, tables, uses, warnings::add, simulating);
        own.noteUses();
        if (keys.stream().anyMatch(key -> key.name().equals(SurveyTables.EFFORT))) {
            new EffortLayouts(own).read();
            new CaptureLayouts(own).read();
        }
        own.warnOfUnused();
        return tables;
    }

    @Override
    public synchronized List<String> describe() {
        return read.values().stream().map(uses::describe).toList();
    }

    @Override
    public synchronized List<Problem> warnings() {
        List<Problem> all = new ArrayList<>(warnings);
        read.values()
                .forEach(table -> Tables.columns(table).stream()
                        .filter(uses::isInFormula)
                        .forEach(column -> Identifiers.warnOfCodes(column, all::add)));
        all.addAll(simulating ? List.of() : mapping.unused());
        return all;
    }

    /** The extension {@code field-tables}. */
    static final class Preparer implements TablePreparer {
        @Override
        public String name() {
            return "field-tables";
        }

        @Override
        public String summary() {
            return "Maps columns, reads effort and counts in their usual layouts, and says what each column was taken for.";
        }

        @Override
        public List<Key> keys() {
            return List.of(new Key(
                    CaptureLayouts.SKIP,
                    Key.Kind.FLAG,
                    "In any survey: leave out and list the captures at visits without effort."));
        }

        @Override
        public Preparation begin(Document model, boolean simulating) {
            return new FieldTables(model, simulating);
        }
    }
}
