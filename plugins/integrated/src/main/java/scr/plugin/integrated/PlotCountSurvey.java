package scr.plugin.integrated;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import scr.api.Key;
import scr.api.data.InputException;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.model.Context;
import scr.api.model.Detections;
import scr.api.model.Observation;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Settings;
import scr.api.model.Survey;
import scr.api.model.Visits;

/** The {@code plot-count} survey: Chandler and Clark's second design. */
final class PlotCountSurvey implements Survey {
    private static final String SIZE = "size";
    private static final String RADIUS = "radius";
    private static final Rate P = Rate.probability("p", "probability that an animal in a plot is counted", 0.5);

    @Override
    public String name() {
        return "plot-count";
    }

    @Override
    public String summary() {
        return "At each visit an animal is a bivariate normal step (sigma) from its centre; those inside the plot are"
                + " each counted with probability p.";
    }

    @Override
    public List<Key> keys() {
        return Records.keys(
                Records.Kind.COUNT,
                Key.number(SIZE, "The side of square plots, unless the detectors' table has this column."),
                Key.number(RADIUS, "The radius of round plots, unless the detectors' table has this column."),
                Key.formula(P.name(), "The " + P.meaning() + " (logit link)."),
                Key.formula("sigma", "The SD of an animal's place, if detection is not half-normal (log link)."));
    }

    @Override
    public List<String> citations() {
        return List.of(IntegratedPlugin.CHANDLER_CLARK);
    }

    @Override
    public Observation create(Context context) {
        Records records = new Records(context, Records.Kind.COUNT);
        Visits visits = records.visits();
        String measure = measure(context);
        boolean round = measure.equals(RADIUS);
        double[] sizes = sizes(context, measure);
        double[] halfSize = visits.all().stream()
                .mapToDouble(visit -> sizes[visits.detectorRow(visit)] / (round ? 1 : 2))
                .toArray();
        Predictor p = context.predictor(P, new Scope(Scope.Kind.VISITS, visits.all(), List.of(visits)));
        Supplier<Predictor> sigma = context.service(Detections.class).spread(context);
        context.describe("Survey '" + context.settings().name() + "' counts the animals in "
                + (round ? "round" : "square") + " plots.");
        context.onStart(records::requireAtMostM);
        Encounters encounters = new PlotEncounters(context, visits, round, halfSize, p, sigma);
        return new Unmarked(context, records, encounters, () -> RecordDistribution.POISSON_BINOMIAL);
    }

    /** Returns which key or column gives the plots' extent. A key wins, which leaves a column to be a covariate. */
    private static String measure(Context context) {
        Settings settings = context.settings();
        List<String> given = Stream.of(SIZE, RADIUS).filter(settings::has).toList();
        if (given.isEmpty()) {
            given = Stream.of(SIZE, RADIUS)
                    .filter(context.table("detectors")::has)
                    .toList();
        }
        if (given.size() != 1) {
            throw settings.error(
                    SIZE,
                    given.isEmpty() ? "The plots have no extent." : "The plots have both a 'size' and a 'radius'.",
                    "Give 'size' (the side of a square) or 'radius', as a key here or as a column of the detectors.");
        }
        return given.get(0);
    }

    private static double[] sizes(Context context, String measure) {
        Settings settings = context.settings();
        Table plots = context.table("detectors");
        double[] sizes = new double[plots.rows()];
        Problems problems = new Problems();
        for (int row = 0; row < sizes.length; row++) {
            int at = row;
            boolean byKey = settings.has(measure);
            problems.check(() -> {
                sizes[at] =
                        byKey ? settings.number(measure) : plots.column(measure).number(at);
                if (!(sizes[at] > 0)) {
                    throw InputException.at(
                            byKey ? settings.location(measure) : plots.location(at),
                            "'" + measure + "' is " + sizes[at] + ".",
                            "Give a length above 0, in the units of the coordinates.");
                }
            });
        }
        problems.throwIfAny();
        return sizes;
    }
}
