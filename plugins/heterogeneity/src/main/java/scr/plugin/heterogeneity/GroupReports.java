package scr.plugin.heterogeneity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import scr.api.data.Names;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Effect;
import scr.api.model.Point;
import scr.api.model.Surface;
import scr.api.model.Visit;

/** Reports a value that each group has: as columns of the draws if the groups are few, and as a map. */
final class GroupReports {
    private static final int MOST_COLUMNS = 100;

    private GroupReports() {}

    /** Adds a column {@code name[level]} for each group, unless they are so many that a map serves better. */
    static void columns(TermArguments call, Grouping groups, String name, String meaning, IntToDoubleFunction value) {
        List<String> levels = groups.levels();
        if (levels.size() <= MOST_COLUMNS) {
            IntStream.range(0, levels.size())
                    .boxed()
                    .sorted(Comparator.comparing(levels::get, Names.NATURAL))
                    .forEach(level -> call.context()
                            .quantity(
                                    name + "[" + levels.get(level) + "]",
                                    meaning,
                                    false,
                                    () -> value.applyAsDouble(level)));
        }
    }

    /** Adds a map by detector or by cell, if the groups have places; one for each session if they change. */
    static void map(TermArguments call, Grouping groups, String name, String meaning, IntToDoubleFunction value) {
        Context context = call.context();
        boolean changes = groups.axes().contains(Axis.SESSION);
        Point point = new Point();
        for (int t = 0; t < (changes ? context.sessions().count() : 1); t++) {
            int session = t;
            Map<TermArguments.Site, Visit> detectors = new LinkedHashMap<>();
            int[] levels = {};
            if (groups.isByDetector()) {
                call.host().scope().visits().stream()
                        .filter(visit -> !changes || visit.session() == session)
                        .forEach(visit -> detectors.putIfAbsent(TermArguments.Site.of(visit), visit));
                levels = detectors.values().stream()
                        .mapToInt(visit -> groups.classOf(point.at(null, visit)))
                        .toArray();
            } else if (groups.isByCell()) {
                levels = IntStream.range(0, context.habitat().cells())
                        .map(cell -> groups.classOf(point.atCell(cell, session)))
                        .toArray();
            }
            if (levels.length > 0) {
                context.surface(new Surface(name, meaning, t, List.copyOf(detectors.values()), writer(levels, value)));
            }
        }
    }

    private static Consumer<double[]> writer(int[] levels, IntToDoubleFunction value) {
        return out -> {
            for (int k = 0; k < levels.length; k++) {
                out[k] = value.applyAsDouble(levels[k]);
            }
        };
    }

    /** Adds a normal field to the model, reports its effects and returns them. */
    static Effect publish(TermArguments call, String term, NormalField field) {
        call.context().add(field);
        Effect effect = field.asEffect(term);
        String meaning = "effect on " + call.host().rate().name() + ", on its link scale";
        columns(call, field.groups(), call.prefix(), meaning, effect::coefficient);
        // By detector, the baseline itself is mapped already.
        if (field.groups().isByCell()) {
            map(call, field.groups(), call.prefix(), meaning, effect::coefficient);
        }
        return effect;
    }
}
