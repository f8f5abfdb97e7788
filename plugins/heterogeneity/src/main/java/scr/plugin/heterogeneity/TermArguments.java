package scr.plugin.heterogeneity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Point;
import scr.api.model.Settings;
import scr.api.model.Term;
import scr.api.model.Visit;

/** One use of a term in a formula: the arguments that all of this plugin's terms share. */
final class TermArguments {
    private static final String GROUP = "group";
    private static final String BLOCK = "block";
    private static final String DETECTOR = "detector";
    private static final String CELL = "cell";

    /** Keeps a detector on a block's edge in the same block, whatever the unit of the coordinates. */
    private static final double EDGE = 1e-9;

    private final String term;
    private final Context context;
    private final Term.Host host;
    private final String prefix;

    TermArguments(String term, Context context, Term.Host host) {
        this.term = term;
        this.context = context;
        this.host = host;
        prefix = host.rate().name() + "." + term;
    }

    /** Returns the shared keys, followed by a term's own. */
    static List<Key> keys(Key... own) {
        Stream<Key> shared = Stream.of(
                Key.text(GROUP, "What has one effect each: a column, individual, detector, cell, session or occasion."),
                Key.number(BLOCK, "Instead of a group: the side of the squares that share an effect."));
        return Stream.concat(shared, Stream.of(own)).toList();
    }

    Context context() {
        return context;
    }

    Term.Host host() {
        return host;
    }

    /** Returns the start of its parameters' names, such as {@code p0.re}. */
    String prefix() {
        return prefix;
    }

    /** Returns an error about this call, for the caller to throw. */
    InputException error(String message, String remedy) {
        Settings arguments = context.settings();
        return arguments.error(
                arguments.has(BLOCK) ? BLOCK : GROUP,
                term + "() in the formula for " + host.rate().name() + " " + message,
                remedy);
    }

    boolean isByIndividual() {
        Settings arguments = context.settings();
        return arguments.has(GROUP)
                && !arguments.has(BLOCK)
                && arguments.text(GROUP).equals(HiddenTrait.GROUP);
    }

    /** Reads the groups, and checks that they can be told apart. */
    Grouping grouping() {
        Settings arguments = context.settings();
        if (arguments.has(GROUP) == arguments.has(BLOCK)) {
            throw error(
                    "needs either a group or a block size.",
                    "Write %1$s(COLUMN), %1$s(detector) or %1$s(block = 4).".formatted(term));
        }
        Grouping groups = arguments.has(BLOCK) ? blocks(arguments.number(BLOCK)) : named(arguments.text(GROUP));
        if (groups.classes() < 2) {
            throw error(
                    "has only one group, so its effect cannot be told from the intercept.",
                    "Choose smaller groups, or remove the term. Groups of cells need a habitat grid.");
        }
        if (host.scope().isRelative() && !groups.axes().contains(Axis.CELL)) {
            throw error(
                    "is the same in every habitat cell, so it would cancel.",
                    "Group by cell, by block or by a column of the habitat.");
        }
        return groups;
    }

    private Grouping named(String group) {
        return switch (group) {
            case DETECTOR -> detectors();
            case CELL -> cells();
            case HiddenTrait.GROUP ->
                throw error(
                        "cannot group by individual, since animals have no fixed distances between them.",
                        "Use re(individual) or fm(individual).");
            default -> Grouping.of(host.factor(group));
        };
    }

    private Grouping detectors() {
        List<Visit> visits = host.scope().visits();
        if (visits.isEmpty()) {
            throw error(
                    "cannot group by detector, because " + host.rate().name() + " does not belong to a detector.",
                    "Group by cell, by block or by session.");
        }
        // Two surveys share a detector only if they give it the same ID and the same place.
        Map<Site, Integer> sites = new LinkedHashMap<>();
        Set<String> labels = new LinkedHashSet<>();
        for (Visit visit : visits) {
            if (sites.putIfAbsent(Site.of(visit), sites.size()) == null && !labels.add(visit.detector())) {
                labels.add(visit.survey() + ":" + visit.detector() + ":" + sites.size());
            }
        }
        int[] levels = visits.stream()
                .mapToInt(visit -> Objects.requireNonNull(sites.get(Site.of(visit))))
                .toArray();
        return byVisit(DETECTOR, List.copyOf(labels), levels);
    }

    private Grouping cells() {
        List<String> labels = IntStream.rangeClosed(1, context.habitat().cells())
                .mapToObj(Integer::toString)
                .toList();
        return new Grouping(CELL, labels, Set.of(Axis.CELL), List.of(), Point::cell);
    }

    /** Squares start at the westernmost and southernmost detector, or at the habitat's corner. */
    private Grouping blocks(double side) {
        if (!(side > 0 && Double.isFinite(side))) {
            throw error("has block = " + side + ".", "Give the side of a square, above 0, in the coordinates' unit.");
        }
        List<Visit> visits = host.scope().visits();
        List<String> labels = new ArrayList<>();
        if (!visits.isEmpty()) {
            double[] xs = visits.stream().mapToDouble(Visit::x).toArray();
            double[] ys = visits.stream().mapToDouble(Visit::y).toArray();
            double west = Arrays.stream(xs).min().orElseThrow();
            double south = Arrays.stream(ys).min().orElseThrow();
            int[] levels = squares(xs, ys, west, south, side, labels);
            return byVisit(BLOCK, labels, levels);
        }
        Habitat habitat = context.habitat();
        double[] xs =
                IntStream.range(0, habitat.cells()).mapToDouble(habitat::x).toArray();
        double[] ys =
                IntStream.range(0, habitat.cells()).mapToDouble(habitat::y).toArray();
        int[] levels = squares(xs, ys, habitat.xMin(), habitat.yMin(), side, labels);
        return new Grouping(BLOCK, labels, Set.of(Axis.CELL), List.of(), point -> levels[point.cell()]);
    }

    private static int[] squares(
            double[] xs, double[] ys, double west, double south, double side, List<String> labels) {
        Map<String, Integer> found = new LinkedHashMap<>();
        int[] levels = new int[xs.length];
        for (int k = 0; k < xs.length; k++) {
            long column = (long) ((xs[k] - west) / side + EDGE) + 1;
            long row = (long) ((ys[k] - south) / side + EDGE) + 1;
            levels[k] = found.computeIfAbsent(column + ":" + row, label -> found.size());
        }
        labels.addAll(found.keySet());
        return levels;
    }

    /** Returns a grouping from the level of each of the scope's visits. */
    private Grouping byVisit(String name, List<String> labels, int[] levels) {
        List<Visit> visits = host.scope().visits();
        List<String> surveys = visits.stream().map(Visit::survey).distinct().toList();
        int length = visits.stream().mapToInt(Visit::index).max().orElseThrow() + 1;
        int[][] table = new int[surveys.size()][length];
        for (int k = 0; k < levels.length; k++) {
            Visit visit = visits.get(k);
            table[surveys.indexOf(visit.survey())][visit.index()] = levels[k];
        }
        return new Grouping(name, labels, Set.of(Axis.DETECTOR), List.of(), point -> {
            Visit visit = point.visit();
            return table[surveys.indexOf(visit.survey())][visit.index()];
        });
    }

    /** A detector, whichever survey uses it. */
    record Site(String detector, double x, double y) {
        static Site of(Visit visit) {
            return new Site(visit.detector(), visit.x(), visit.y());
        }
    }
}
