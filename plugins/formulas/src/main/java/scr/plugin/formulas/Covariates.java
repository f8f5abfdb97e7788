package scr.plugin.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.Point;
import scr.api.model.Scope;
import scr.api.model.Sessions;
import scr.support.text.Lookalikes;

/** The covariates of one model that any formula may read: the sessions', the habitat's, and those that parts offer. */
final class Covariates {
    private static final String SESSION = "session";
    private static final Set<Axis> DESIGN = Set.of(Axis.SESSION, Axis.OCCASION, Axis.DETECTOR);

    private static final List<String> COORDINATES = List.of("x", "y");

    private final Context context;
    private final Map<String, Column> bySession;
    private final UnaryOperator<Covariate> replacements;
    private final List<CovariateSource> offered = new ArrayList<>();
    private final Map<String, Covariate> made = new HashMap<>();

    /** Whether the study's own values are being listed, which is how formulas settle their scales and levels. */
    private boolean listing;

    /**
     * Creates it.
     *
     * @param replacements may give other values to a covariate of the sessions or of the habitat
     */
    Covariates(Context context, UnaryOperator<Covariate> replacements) {
        this.context = context;
        this.replacements = replacements;
        bySession = context.sessions().covariates();
    }

    /** Formulas keep the study's own levels and scales, so a replacement stands in except while those are listed. */
    private Covariate orReplaced(Covariate fitted) {
        Covariate other = replacements.apply(fitted);
        return other == fitted ? fitted : new Replaced(fitted, point -> (listing ? fitted : other).value(point));
    }

    private record Replaced(Covariate fitted, ToDoubleFunction<Point> values) implements Covariate {
        @Override
        public String name() {
            return fitted.name();
        }

        @Override
        public Set<Axis> axes() {
            return fitted.axes();
        }

        @Override
        public double value(Point point) {
            return values.applyAsDouble(point);
        }

        @Override
        public List<String> levels() {
            return fitted.levels();
        }

        @Override
        public double spread() {
            return fitted.spread();
        }
    }

    /** Makes more covariates visible. */
    void offer(CovariateSource source) {
        offered.add(source);
    }

    /** Returns the one covariate of that name that {@code reader}, a predictor of that scope, can see. */
    Covariate find(String name, boolean asFactor, Scope scope, String reader, Location where) {
        if (name.equals(SESSION)) {
            return made.computeIfAbsent(SESSION, key -> session());
        }
        Map<String, Covariate> found = new LinkedHashMap<>();
        header(name, bySession.keySet())
                .map(bySession::get)
                .ifPresent(column -> found.put("the sessions", ofSessions(name, column, asFactor)));
        if (found.isEmpty() || scope.axes().contains(Axis.CELL)) {
            header(name, context.habitat().covariateNames())
                    .ifPresent(header -> found.put("the habitat", ofHabitat(name, header, asFactor)));
        }
        for (CovariateSource source : sources(scope)) {
            source.find(name).filter(each -> !found.containsValue(each)).ifPresent(each -> {
                String origin = "the data by " + words(each.axes());
                found.put(found.containsKey(origin) ? "other " + origin.substring(4) : origin, each);
            });
        }
        if (found.isEmpty() && COORDINATES.contains(name)) {
            found.put("the habitat", coordinate(name));
        }
        if (found.isEmpty()) {
            throw unknown(name, scope, reader, where);
        }
        Covariate first = found.values().iterator().next();
        found.values().removeIf(each -> !scope.axes().containsAll(each.axes()));
        if (found.size() > 1) {
            throw InputException.at(
                    where,
                    "'" + name + "' is a covariate of " + String.join(" and of ", found.keySet()) + ", and " + reader
                            + " can see both.",
                    "Rename one of the columns.");
        }
        Covariate covariate = found.values().stream().findFirst().orElse(first);
        checkAxes(name, covariate, scope, reader, where);
        Lookalikes.amongLevels(covariate.levels())
                .ifPresent(levels -> context.warn(
                        "Some levels of '" + name + "' look alike: " + levels + ".",
                        "Each is a level of its own, with its own effect.",
                        "If they mean the same, spell them the same."));
        return asFactor && covariate.levels().isEmpty()
                ? Derived.factor(covariate, values(covariate, scope, where))
                : covariate;
    }

    /** Returns the header that is this name, or else the only one that differs from it in letter case. */
    private static Optional<String> header(String name, Collection<String> headers) {
        List<String> alike = headers.stream().filter(name::equalsIgnoreCase).toList();
        return alike.stream()
                .filter(header -> alike.size() == 1 || header.equals(name))
                .findFirst();
    }

    static void checkAxes(String name, Covariate covariate, Scope scope, String reader, Location where) {
        Set<Axis> beyond = EnumSet.noneOf(Axis.class);
        beyond.addAll(covariate.axes());
        beyond.removeAll(scope.axes());
        if (!beyond.isEmpty()) {
            throw InputException.at(
                    where,
                    "'" + name + "' has no meaning in " + reader + ": it varies by " + words(beyond) + ", but " + reader
                            + " " + extent(scope) + ".",
                    "Take it out of this formula.");
        }
    }

    /** Returns whether the design alone settles a covariate's value: it needs no animal and no cell. */
    static boolean isOfDesign(Covariate covariate) {
        return DESIGN.containsAll(covariate.axes());
    }

    /** Returns whether a covariate's values can be listed before there are any lives. */
    static boolean isListable(Covariate covariate) {
        return isOfDesign(covariate) || Set.of(Axis.SESSION, Axis.CELL).containsAll(covariate.axes());
    }

    /** Visits every point of the design at which a predictor is evaluated. */
    void forEachOfDesign(Scope scope, Consumer<Point> action) {
        listing = true;
        Point point = new Point();
        if (scope.kind() == Scope.Kind.VISITS) {
            scope.visits().forEach(visit -> action.accept(point.at(null, visit)));
        } else {
            IntStream.range(0, sessions(scope)).forEach(t -> action.accept(point.atCell(0, t)));
        }
        listing = false;
    }

    /** Returns a covariate's value at each visit, session or cell. */
    double[] values(Covariate covariate, Scope scope, Location where) {
        if (!isListable(covariate)) {
            throw InputException.at(
                    where,
                    "'" + covariate.name() + "' varies by " + words(covariate.axes())
                            + ", so its values are not all known beforehand.",
                    "Give it in the form that you need as a column of its own; for a factor, start every level with a letter.");
        }
        return values(covariate, covariate.axes(), scope);
    }

    /** Returns the same at each place along some axes, which include its own. */
    double[] values(Covariate covariate, Set<Axis> axes, Scope scope) {
        DoubleStream.Builder values = DoubleStream.builder();
        if (isOfDesign(covariate) && DESIGN.containsAll(axes) && !axes.equals(Set.of(Axis.SESSION))) {
            forEachOfDesign(scope, point -> values.add(covariate.value(point)));
        } else if (!Set.of(Axis.SESSION, Axis.CELL).containsAll(axes)) {
            return values(covariate, covariate.axes(), scope);
        } else {
            Point point = new Point();
            int cells = axes.contains(Axis.CELL) ? context.habitat().cells() : 1;
            int sessions = axes.contains(Axis.SESSION) ? sessions(scope) : 1;
            listing = true;
            for (int i = 0; i < sessions * cells; i++) {
                values.add(covariate.value(point.atCell(i % cells, i / cells)));
            }
            listing = false;
        }
        return values.build().toArray();
    }

    private int sessions(Scope scope) {
        return Math.max(1, context.sessions().count() - (scope.kind() == Scope.Kind.STEPS ? 1 : 0));
    }

    private List<CovariateSource> sources(Scope scope) {
        return Stream.concat(scope.sources().stream(), offered.stream()).toList();
    }

    private Covariate session() {
        Sessions sessions = context.sessions();
        int[] indices = IntStream.range(0, sessions.count()).toArray();
        List<String> labels = Arrays.stream(indices).mapToObj(sessions::label).toList();
        CovariateValues table = new CovariateValues(
                Arrays.stream(indices).asDoubleStream().toArray(), indices, indices.length, labels, 1);
        return new TabledCovariate(SESSION, table, 0, true);
    }

    private Covariate ofSessions(String name, Column column, boolean asFactor) {
        return made.computeIfAbsent("sessions " + asFactor + " " + name, key -> {
            int[] rows = IntStream.range(0, column.rows()).toArray();
            return orReplaced(new TabledCovariate(name, CovariateValues.of(column, rows, asFactor), 0, true));
        });
    }

    private Covariate ofHabitat(String name, String header, boolean asFactor) {
        Habitat habitat = context.habitat();
        Sessions sessions = context.sessions();
        boolean changes = habitat.changesBySession(header);
        int cells = habitat.cells();
        return made.computeIfAbsent("habitat " + asFactor + " " + name, key -> {
            CovariateValues table = context.shared(key, CovariateValues.class, () -> {
                int[] rows = IntStream.range(0, cells * (changes ? sessions.count() : 1))
                        .map(i -> habitat.covariateRow(header, i % cells, sessions.label(i / cells)))
                        .toArray();
                return CovariateValues.of(habitat.covariate(header), rows, asFactor);
            });
            return orReplaced(new TabledCovariate(name, table, cells, changes));
        });
    }

    private Covariate coordinate(String name) {
        Habitat habitat = context.habitat();
        return made.computeIfAbsent("coordinate " + name, key -> {
            CovariateValues table = context.shared(
                    key,
                    CovariateValues.class,
                    () -> CovariateValues.ofNumbers(IntStream.range(0, habitat.cells())
                            .mapToDouble(name.equals("x") ? habitat::x : habitat::y)
                            .toArray()));
            return new TabledCovariate(name, table, habitat.cells(), false);
        });
    }

    private InputException unknown(String name, Scope scope, String reader, Location where) {
        Set<String> names = new LinkedHashSet<>(List.of(SESSION));
        names.addAll(bySession.keySet());
        if (scope.axes().contains(Axis.CELL)) {
            names.addAll(context.habitat().covariateNames());
            names.addAll(COORDINATES);
        }
        sources(scope).forEach(source -> names.addAll(source.names()));
        String message = context.surveyTables().stream()
                .filter(table -> table.columns().contains(name))
                .findFirst()
                .map(table -> "'" + name + "' is a column of " + table.source() + ", which " + reader
                        + " cannot see: it " + extent(scope) + ".")
                .orElse("There is no covariate '" + name + "' for " + reader + ", which " + extent(scope) + ".");
        return InputException.at(where, message, SecrCodes.remedy(name).orElseGet(() -> Names.suggest(name, names)));
    }

    private static String extent(Scope scope) {
        return switch (scope.kind()) {
            case SESSIONS -> "has one value for each session";
            case CELLS -> "has one value for each habitat cell and session";
            case ANIMALS, STEPS -> "has one value for each animal and session";
            case VISITS -> "has one value for each animal, detector and occasion";
        };
    }

    private static String words(Set<Axis> axes) {
        return axes.stream()
                .sorted()
                .map(axis -> switch (axis) {
                    case SESSION -> "session";
                    case OCCASION -> "occasion";
                    case DETECTOR -> "detector";
                    case CELL -> "habitat cell";
                    case TRAIT -> "individual";
                    case HISTORY -> "capture history";
                    case CROWD -> "the other animals";
                })
                .collect(Collectors.joining(" and "));
    }
}
