package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.data.Column;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.CovariateSource;
import scr.api.model.Point;
import scr.api.model.Visit;

/** The covariates of detectors and of effort rows, over all the surveys that share a formula. */
final class VisitCovariates implements CovariateSource {
    private static final List<String> NOT_COVARIATES = List.of("detector", "session", "occasion", "count", "detected");

    private final List<Design> designs;
    private final Map<String, Covariate> built = new HashMap<>();

    VisitCovariates(List<Design> designs) {
        this.designs = designs;
    }

    @Override
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of("detector", "occasion"));
        for (Design design : designs) {
            for (Table table : tables(design)) {
                table.columns().stream().filter(name -> offers(table, name)).forEach(names::add);
            }
        }
        return List.copyOf(names);
    }

    @Override
    public synchronized Optional<Covariate> find(String name) {
        if (name.equals("detector")) {
            return Optional.of(built.computeIfAbsent(
                    name,
                    n -> factor(n, EnumSet.of(Axis.DETECTOR), (design, visit) -> visit.detector(), Names.NATURAL)));
        }
        if (name.equals("occasion")) {
            return Optional.of(built.computeIfAbsent(
                    name,
                    n -> factor(
                            n,
                            EnumSet.of(Axis.OCCASION),
                            (design, visit) -> design.occasions().get(visit.occasion()),
                            occasionOrder())));
        }
        boolean offered = designs.stream().flatMap(d -> tables(d).stream()).anyMatch(table -> offers(table, name));
        return offered ? Optional.of(built.computeIfAbsent(name, this::read)) : Optional.empty();
    }

    private static List<Table> tables(Design design) {
        Table listing = design.listing();
        return listing == null ? List.of(design.detectors()) : List.of(design.detectors(), listing);
    }

    private static boolean offers(Table table, String name) {
        return table.has(name)
                && NOT_COVARIATES.stream()
                        .noneMatch(key -> table.has(key) && table.column(key).equals(table.column(name)));
    }

    private Covariate read(String name) {
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        Map<Design, Column> columns = new HashMap<>();
        Set<Design> byRow = new HashSet<>();
        for (Design design : designs) {
            Table table = holder(design, name);
            columns.put(design, table.column(name));
            if (table.equals(design.detectors())) {
                axes.add(Axis.DETECTOR);
                continue;
            }
            byRow.add(design);
            Map.of("detector", Axis.DETECTOR, "session", Axis.SESSION, "occasion", Axis.OCCASION)
                    .forEach((key, axis) -> {
                        if (table.has(key)) {
                            axes.add(axis);
                        }
                    });
        }
        // It needs a visit to be read at, even if it is the same at all visits of a session.
        if (!axes.contains(Axis.DETECTOR)) {
            axes.add(Axis.OCCASION);
        }
        BiFunction<Design, Visit, Integer> row =
                (design, visit) -> byRow.contains(design) ? design.row(visit) : design.detectorRow(visit);
        Function<Design, Column> column = design -> Objects.requireNonNull(columns.get(design));
        if (columns.values().stream().allMatch(Column::isNumeric)) {
            List<List<Double>> values = values((d, visit) -> column.apply(d).number(row.apply(d, visit)));
            List<Double> distinct = distinct(values, Comparator.naturalOrder());
            double[] numbers =
                    distinct.stream().mapToDouble(Double::doubleValue).toArray();
            return new Tabulated(name, axes, List.of(), numbers, surveys(), codes(values, distinct));
        }
        return factor(name, axes, (d, visit) -> column.apply(d).text(row.apply(d, visit)), Names.NATURAL);
    }

    private static Table holder(Design design, String name) {
        List<Table> holders =
                tables(design).stream().filter(table -> offers(table, name)).toList();
        if (holders.size() == 1) {
            return holders.get(0);
        }
        throw InputException.at(
                Location.of(design.detectors().source()),
                holders.isEmpty()
                        ? "Survey '" + design.survey() + "' has no covariate '" + name + "', which its formula uses."
                        : "The covariate '" + name + "' is also in "
                                + holders.get(1).source() + ".",
                holders.isEmpty()
                        ? "Add the column, or give the survey a detection table of its own."
                        : "Rename one of the two columns.");
    }

    /** Returns the order of the survey with the most occasions, after which any others come in their natural order. */
    private Comparator<String> occasionOrder() {
        List<String> most = designs.stream()
                .map(Design::occasions)
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        boolean natural = most.stream().sorted(Names.NATURAL).toList().equals(most);
        return Comparator.<String>comparingInt(
                        label -> natural || !most.contains(label) ? most.size() : most.indexOf(label))
                .thenComparing(Names.NATURAL);
    }

    private Covariate factor(
            String name, Set<Axis> axes, BiFunction<Design, Visit, String> label, Comparator<String> order) {
        List<List<String>> values = values(label);
        List<String> levels = distinct(values, order);
        double[] indices = IntStream.range(0, levels.size()).asDoubleStream().toArray();
        return new Tabulated(name, axes, levels, indices, surveys(), codes(values, levels));
    }

    private <T> List<List<T>> values(BiFunction<Design, Visit, T> value) {
        Problems problems = new Problems();
        List<List<T>> all = new ArrayList<>();
        for (Design design : designs) {
            List<T> values = new ArrayList<>();
            design.all().forEach(visit -> problems.check(() -> values.add(value.apply(design, visit))));
            all.add(values);
        }
        problems.throwIfAny();
        return all;
    }

    private static <T> List<T> distinct(List<List<T>> values, Comparator<T> order) {
        return values.stream().flatMap(List::stream).distinct().sorted(order).toList();
    }

    private static <T> int[][] codes(List<List<T>> values, List<T> distinct) {
        Map<T, Integer> codes = new HashMap<>();
        distinct.forEach(value -> codes.put(value, codes.size()));
        return values.stream()
                .map(each -> each.stream()
                        .mapToInt(value -> codes.getOrDefault(value, 0))
                        .toArray())
                .toArray(int[][]::new);
    }

    private List<String> surveys() {
        return designs.stream().map(Design::survey).toList();
    }

    /** A value for each visit of each survey, as an index into the distinct values. */
    private static final class Tabulated implements Covariate {
        private final String name;
        private final Set<Axis> axes;
        private final List<String> levels;
        private final double[] distinct;
        private final List<String> surveys;
        private final int[][] codes;

        Tabulated(
                String name,
                Set<Axis> axes,
                List<String> levels,
                double[] distinct,
                List<String> surveys,
                int[][] codes) {
            this.name = name;
            this.axes = Collections.unmodifiableSet(axes);
            this.levels = levels;
            this.distinct = distinct;
            this.surveys = surveys;
            this.codes = codes;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public Set<Axis> axes() {
            return axes;
        }

        @Override
        public List<String> levels() {
            return levels;
        }

        @Override
        public int classes() {
            return distinct.length;
        }

        @Override
        public int classOf(Point point) {
            Visit visit = point.visit();
            return codes[codes.length == 1 ? 0 : surveys.indexOf(visit.survey())][visit.index()];
        }

        @Override
        public double value(Point point) {
            return distinct[classOf(point)];
        }

        @Override
        public double spread() {
            double[] values = Stream.of(codes)
                    .flatMapToInt(IntStream::of)
                    .mapToDouble(code -> distinct[code])
                    .toArray();
            double mean = Arrays.stream(values).average().orElse(0);
            double sd = Math.sqrt(Arrays.stream(values)
                    .map(v -> (v - mean) * (v - mean))
                    .average()
                    .orElse(0));
            return distinct.length > 1 && levels.isEmpty() ? sd : 1;
        }
    }
}
