package scr.plugin.fielddata;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import scr.api.data.Column;
import scr.api.data.Document;
import scr.api.data.Location;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Settings;
import scr.support.data.Tables;

/**
 * One survey's tables while they are being prepared.
 *
 * @param tables by key; they are replaced as the work goes on
 */
record SurveyTables(
        Settings settings, Map<String, Table> tables, ColumnUses uses, Consumer<Problem> warnings, boolean simulating) {
    static final String DETECTORS = "detectors";
    static final String CAPTURES = "captures";
    static final String EFFORT = "effort";
    static final String DETECTOR = "detector";
    static final String SESSION = "session";
    static final String OCCASION = "occasion";

    /** Headers, once folded, that mean how much a detector was sampled. */
    static final Pattern LIKE_EFFORT = Pattern.compile(
            "(n|no|num|number|total)?(of)?(trap|trapping|camera|cam|net|active|operational|working|sampling|survey|search)?"
                    + "(days|nights|hours|hrs|weeks|effort|usage)(active|operational|working|open|deployed|set|sampled)?"
                    + "|(is)?(active|operational|operation|operating|operative|working|functional|functioning|deployed|inuse|sampled)"
                    + "|oper|eff|duration|exposure|tage|nachte|aufwand|jours|nuits|dias|noches|noites|esfuerzo|esforco");

    /** Those that mean how many detections a row stands for. */
    static final Pattern LIKE_COUNT = Pattern.compile(
            "n|num|number|nb|freq|frequency|times|cnt|anzahl|nombre|(n|no|num|number|total)?(of)?"
                    + "(count|obs|dets?|detections|caps|captures|encounters|events|hits|photos|pictures|images|records|visits|samples|scats)");

    private static final Pattern LIKE_SESSION = Pattern.compile(
            "(survey|sampling|study)?(year|yr|season|period|month|campaign|round|wave|phase)s?|survey|xsession|jahr|annee|ano|saison|temporada");
    private static final Pattern LIKE_SERVICE_DATE =
            Pattern.compile("(date)?(setup|set|retrieval|retrieved|start|end|removed)(date|time)?");

    private static final Map<String, List<String>> STANDARD = Map.of(
            DETECTORS, List.of(DETECTOR, "x", "y"),
            CAPTURES, List.of("individual", DETECTOR, SESSION, OCCASION, "count", "died", "released"),
            EFFORT, List.of(DETECTOR, SESSION, OCCASION, EFFORT));
    private static final List<String> ANY =
            List.of("individual", DETECTOR, SESSION, OCCASION, "x", "y", EFFORT, "count", "detected", "cause");

    /** Returns a table, unless it holds records that are about to be simulated. */
    Optional<Table> find(String key) {
        return Optional.ofNullable(simulating && key.equals(CAPTURES) ? null : tables.get(key));
    }

    void noteUses() {
        tables.forEach((key, table) -> {
            List<String> standard = STANDARD.getOrDefault(key, ANY);
            uses.standard(table, key.equals(CAPTURES) && !table.has(DETECTOR) ? ANY : standard);
            if (!STANDARD.containsKey(key)) {
                uses.leaveOpen(table);
            }
            find(key).ifPresent(present -> Identifiers.check(present, standard, warnings));
        });
    }

    /** Returns the columns of a table that have no use, and whose headers look like a standard one that it may have. */
    List<Column> lookalikes(String key, String standard, Pattern headers) {
        return find(key)
                .filter(table -> !uses.mapping().denies(settings.has(key) ? settings.text(key) : "", standard))
                .stream()
                .flatMap(table -> Tables.columns(table).stream().filter(column -> uses.isFree(table, column)))
                .filter(column -> headers.matcher(Tables.fold(column.name())).matches())
                .toList();
    }

    /** Takes a column for a standard one, and says so. */
    void take(String key, Column column, String standard) {
        Table table = Objects.requireNonNull(tables.get(key));
        uses.take(table, column.name(), standard);
        warnings.accept(new Problem(
                Location.of(table.source()),
                "The column '" + column.name() + "' is taken as the " + standard + ".",
                settle(column, standard)));
    }

    /** Returns the remedy for a column that may or may not be a standard one. */
    static String settle(Column column, String standard) {
        return "Under [columns], write " + standard + " = " + Document.show(column.name()) + " if it is, or " + standard
                + " = false if it is not.";
    }

    /** Returns the stated number of occasions, or 0. */
    int occasions() {
        return settings.has("occasions")
                ? new Problems().attempt(() -> settings.integer("occasions", 0)).orElse(0)
                : 0;
    }

    void warnOfUnused() {
        for (String key : tables.keySet()) {
            Table table = Objects.requireNonNull(tables.get(key));
            if (!key.equals(CAPTURES)) {
                warn(key, EFFORT, LIKE_EFFORT, "Detectors that were sampled less count as much as the others.");
            }
            if (!key.equals(DETECTORS) && !table.has(SESSION)) {
                warn(key, SESSION, LIKE_SESSION, "Its rows are not divided into sessions.");
            }
        }
        if (find(CAPTURES).filter(table -> !table.has("count")).isPresent()) {
            warn(CAPTURES, "count", LIKE_COUNT, "Each row counts as one detection.");
        }
        if (!tables.containsKey(EFFORT)) {
            lookalikes(DETECTORS, EFFORT, LIKE_SERVICE_DATE).stream()
                    .limit(1)
                    .forEach(column -> warnings.accept(new Problem(
                            Location.of(column.location(0).file()),
                            "The column '" + column.name()
                                    + "' looks like a date of service, but is not used. Every detector counts as sampled throughout.",
                            "Give an effort table, or make one with 'scr import camtrapr'.")));
        }
    }

    private void warn(String key, String standard, Pattern headers, String consequence) {
        for (Column column : lookalikes(key, standard, headers)) {
            if (column.levels().size() > 1) {
                warnings.accept(new Problem(
                        Location.of(column.location(0).file()),
                        "The column '" + column.name() + "' looks like the " + standard + ", but is not used. "
                                + consequence,
                        settle(column, standard)));
            }
        }
    }
}
