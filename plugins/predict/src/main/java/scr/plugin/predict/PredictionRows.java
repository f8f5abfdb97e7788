package scr.plugin.predict;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Extension;
import scr.api.analysis.Analysis;
import scr.api.data.Column;
import scr.api.data.DataFiles;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Effect;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Scope;
import scr.api.model.Settings;
import scr.api.result.FittedModel;
import scr.support.model.PredictorPoints;
import scr.support.text.Numbers;

/**
 * The covariate values at which predictions are wanted. A row's {@code session} supplies the covariates of that
 * session, and its {@code x} and {@code y} those of the habitat there, unless the row gives them itself.
 */
final class PredictionRows {
    static final String SESSION = "session";

    /** A value this share of the data's range beyond either end draws a warning. */
    private static final double FAR = 0.1;

    private static final int MOST_ROWS = 20_000;

    private final Analysis.Call call;
    private final FittedModel fit;
    private final List<Covariate> sources;
    private final Map<Covariate, double[]> seen = new HashMap<>();
    private final int sessionCount;
    private final Table given;
    private final Table located;
    private final int[] sessions;
    private final Map<Covariate, double[]> values = new HashMap<>();

    /** Reads the options' rows. With none, there is a row for each session and each combination of levels. */
    PredictionRows(Analysis.Call call, List<Predictor> predictors, boolean needsSession) {
        this.call = call;
        fit = call.fit();
        sources = predictors.stream()
                .flatMap(each -> each.sources().stream())
                .distinct()
                .toList();
        Scope scope = predictors.get(0).scope();
        sessionCount = fit.sessions().count() - (scope.kind() == Scope.Kind.STEPS ? 1 : 0);
        fit.visitStates(1, () -> {
            for (Predictor predictor : predictors) {
                List<Point> points = PredictorPoints.of(fit, predictor);
                predictor.sources().stream()
                        .filter(each -> !(each instanceof Effect))
                        .forEach(each -> seen.put(
                                each,
                                points.stream()
                                        .mapToDouble(each::value)
                                        .sorted()
                                        .toArray()));
            }
        });
        given = read(needsSession);
        if (given.rows() == 0 || given.rows() > MOST_ROWS) {
            throw InputException.at(
                    Location.of(given.source()),
                    "There are " + given.rows() + " rows to predict at.",
                    "Give from 1 to " + MOST_ROWS + ".");
        }
        located = fit.landscape().locate(given);
        sessions = sessions(needsSession);
        Problems problems = new Problems();
        sources.forEach(source -> problems.check(() -> values.put(source, resolve(source))));
        problems.throwIfAny();
    }

    /** Returns the name under which a covariate's value is given: for a random effect, that of its groups. */
    static String nameOf(Covariate source) {
        return source instanceof Effect effect ? effect.groups().name() : source.name();
    }

    private static boolean isOfSession(Covariate source) {
        return !(source instanceof Effect) && source.axes().equals(Set.of(Axis.SESSION));
    }

    private List<String> sessionLabels() {
        return IntStream.range(0, sessionCount).mapToObj(fit.sessions()::label).toList();
    }

    private Table read(boolean needsSession) {
        Settings options = call.options();
        if (options.has("table")) {
            if (options.has("at")) {
                throw options.error("at", "Both --at and --table say where to predict.", "Give one of them.");
            }
            return new DataFiles(call.workspace().extensions(Extension.class), Path::of, Map.of())
                    .table(options.text("table"), options.location("table"));
        }
        if (options.has("at")) {
            Table table = AtOption.read(options.texts("at"));
            List<String> known = Stream.concat(
                            sources.stream().map(PredictionRows::nameOf), Stream.of(SESSION, "x", "y"))
                    .distinct()
                    .toList();
            for (String name : table.columns()) {
                if (!known.contains(name)) {
                    throw options.error(
                            "at", "This rate does not depend on '" + name + "'.", Names.suggest(name, known));
                }
            }
            return table;
        }
        Map<String, List<String>> levels = new LinkedHashMap<>();
        if (needsSession || sources.stream().anyMatch(PredictionRows::isOfSession)) {
            levels.put(SESSION, sessionLabels());
        }
        for (Covariate source : sources) {
            if (seen.containsKey(source)
                    && !isOfSession(source)
                    && !source.levels().isEmpty()) {
                levels.put(source.name(), source.levels());
            }
        }
        return levels.isEmpty()
                ? Table.builder(Location.of("--at"), List.of("row")).row(1).build()
                : AtOption.table(AtOption.cross(levels));
    }

    /** Returns each row's session, or -1 if the rows name none. */
    private int[] sessions(boolean needed) {
        if (given.has(SESSION)) {
            return levels(given.column(SESSION), sessionLabels());
        }
        if (needed && sessionCount > 1) {
            throw missing(SESSION, "one of " + String.join(", ", sessionLabels()));
        }
        return IntStream.range(0, given.rows())
                .map(row -> sessionCount == 1 ? 0 : -1)
                .toArray();
    }

    private static int[] levels(Column column, List<String> levels) {
        return IntStream.range(0, column.rows())
                .map(row -> {
                    String text = column.text(row);
                    if (!levels.contains(text)) {
                        throw InputException.at(
                                column.location(row),
                                "'" + column.name() + "' has no level '" + text + "' in this model.",
                                Names.suggest(text, levels));
                    }
                    return levels.indexOf(text);
                })
                .toArray();
    }

    /**
     * Returns a covariate's value in each row: for a factor or an effect the level, which is -1 for a typical group.
     */
    private double[] resolve(Covariate source) {
        String name = nameOf(source);
        if (source instanceof Effect effect) {
            if (given.has(name) && !effect.groups().levels().isEmpty()) {
                return Arrays.stream(levels(given.column(name), effect.groups().levels()))
                        .asDoubleStream()
                        .toArray();
            }
            call.note("The effect of '" + name + "' is that of a typical group.");
            return IntStream.range(0, given.rows()).mapToDouble(row -> -1).toArray();
        }
        if (!located.has(name)) {
            return IntStream.range(0, given.rows())
                    .mapToDouble(row -> implied(source, row))
                    .toArray();
        }
        Column column = located.column(name);
        if (!source.levels().isEmpty()) {
            return Arrays.stream(levels(column, source.levels()))
                    .asDoubleStream()
                    .toArray();
        }
        double[] numbers =
                IntStream.range(0, given.rows()).mapToDouble(column::number).toArray();
        double[] data = Objects.requireNonNull(seen.get(source));
        if (data.length > 0) {
            double margin = FAR * (data[data.length - 1] - data[0]);
            Arrays.stream(numbers)
                    .filter(value -> value < data[0] - margin || value > data[data.length - 1] + margin)
                    .findFirst()
                    .ifPresent(value ->
                            call.warn(name + " = " + Numbers.format(value, 6) + " lies outside the data, which run "
                                    + range(data) + ". That prediction rests on the formula alone."));
        }
        return numbers;
    }

    private double implied(Covariate source, int row) {
        boolean placed = located.has("x") && located.has("y");
        boolean timed = sessions[row] >= 0 || !source.axes().contains(Axis.SESSION);
        if (timed && isOfSession(source)) {
            return source.value(new Point().atCell(0, sessions[row]));
        }
        if (timed && placed && Set.of(Axis.SESSION, Axis.CELL).containsAll(source.axes())) {
            int cell = fit.habitat()
                    .cellAt(located.column("x").number(row), located.column("y").number(row));
            if (cell < 0) {
                throw InputException.at(
                        given.location(row),
                        "This place is outside the habitat, so its '" + source.name() + "' is not known.",
                        "Give that covariate's value too.");
            }
            return source.value(new Point().atCell(cell, Math.max(0, sessions[row])));
        }
        double[] data = Objects.requireNonNull(seen.get(source));
        throw missing(
                source.name(),
                !source.levels().isEmpty()
                        ? "one of " + String.join(", ", source.levels())
                        : data.length == 0 ? "a number" : "a number; the data run " + range(data));
    }

    private static String range(double[] sorted) {
        return "from " + Numbers.format(sorted[0], 6) + " to " + Numbers.format(sorted[sorted.length - 1], 6);
    }

    private InputException missing(String name, String values) {
        return InputException.at(
                Location.of(given.source()),
                "This rate depends on '" + name + "', which is not given.",
                (call.options().has("table") ? "Add a column '" + name + "'" : "Add " + name + "=VALUE to --at")
                        + ", with " + values + ".");
    }

    int size() {
        return given.rows();
    }

    /** Returns a row's session, if it has one, and otherwise the first. */
    int session(int row) {
        return Math.max(0, sessions[row]);
    }

    /** Returns a covariate's value in a row: for a factor, its level. */
    double value(Covariate source, int row) {
        return Objects.requireNonNull(values.get(source))[row];
    }

    /** Returns a predictor's value on its link scale in a row, at the current parameters. */
    double linked(Predictor predictor, int row) {
        return predictor.linkedAt(source -> {
            double value = value(source, row);
            return source instanceof Effect effect ? effect(effect, (int) value) : value;
        });
    }

    /**
     * Returns the effect of a level; for -1 that of a typical one, which is 0 unless the effects stand in for the
     * intercept.
     */
    static double effect(Effect effect, int level) {
        if (level >= 0) {
            return effect.coefficient(level);
        }
        return effect.replacesIntercept()
                ? IntStream.range(0, effect.classes())
                        .mapToDouble(effect::coefficient)
                        .average()
                        .orElse(0)
                : 0;
    }

    /** Returns predictions in these rows, from values that {@code fill} writes for the model's current state. */
    Predictions predict(String name, String meaning, Consumer<double[]> fill) {
        List<List<String>> labels = IntStream.range(0, size())
                .mapToObj(row -> given.columns().stream()
                        .map(column -> given.column(column).cell(row))
                        .toList())
                .toList();
        return new Predictions(name, meaning, given.columns(), labels, Predictions.drawsOf(fit, size(), fill));
    }
}
