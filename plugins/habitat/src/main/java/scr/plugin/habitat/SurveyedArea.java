package scr.plugin.habitat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Table;
import scr.api.input.StudyArea;
import scr.api.model.Settings;
import scr.plugin.habitat.DistanceScales.Place;
import scr.support.data.Spacing;
import scr.support.model.SessionDetectors;
import scr.support.text.Numbers;

/**
 * The area around a study's detectors. It reads each survey's {@code detectors}, and its {@code captures} for scale.
 */
final class SurveyedArea implements StudyArea {
    private static final String BUFFER = "buffer";
    private static final String INDIVIDUAL = "individual";

    /** The captures' spread runs low where detectors are few, so this leaves room for 4 true SDs. */
    private static final double BUFFER_SPREADS = 5;

    private static final double BUFFER_SPACINGS = 4;

    /** With fewer animals seen at two places, their spread says too little. */
    private static final int FEWEST_MOVERS = 3;

    private final HabitatMaps maps;
    private final double[] detectors;
    private final Map<String, double[]> sampled = new LinkedHashMap<>();
    private final Map<String, Place> named = new LinkedHashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final double spacing;
    private final double recaptureSpread;
    private final double firstBuffer;

    SurveyedArea(
            HabitatMaps maps,
            Settings habitat,
            Map<String, Map<String, Table>> surveys,
            boolean simulating,
            Problems problems) {
        this.maps = maps;
        List<Place> all = new ArrayList<>();
        List<Place> always = new ArrayList<>();
        List<LayoutChecks> layouts = new ArrayList<>();
        Map<List<String>, List<Place>> captured = new LinkedHashMap<>();
        for (Map<String, Table> tables : surveys.values()) {
            Map<String, Place> places = places(tables.get("detectors"), problems);
            all.addAll(places.values());
            named.putAll(places);
            Map<String, double[]> own = SessionDetectors.of(tables);
            if (!places.isEmpty()) {
                layouts.add(new LayoutChecks(Objects.requireNonNull(tables.get("detectors")), places, own.values()));
            }
            own.forEach((session, points) -> sampled.merge(session, points, SurveyedArea::join));
            always.addAll(own.isEmpty() ? places.values() : List.of());
            if (!simulating) {
                problems.check(() -> addCaptures(tables.get("captures"), places, captured));
            }
        }
        if (all.isEmpty()) {
            problems.throwIfAny();
        }
        detectors = points(all);
        sampled.replaceAll((session, points) -> join(points, points(always)));
        double overall = Spacing.median(List.of(new Spacing(detectors)));
        double within = maps.rules() > 1
                ? Spacing.median(sampled.values().stream().map(Spacing::new).toList())
                : Double.NaN;
        double between = Double.isNaN(within) ? overall : within;
        spacing = Double.isNaN(between) ? loneSpacing(habitat) : between;
        double spread = DistanceScales.spread(captured.values());
        long movers = captured.values().stream()
                .filter(places -> Set.copyOf(places).size() > 1)
                .count();
        recaptureSpread = movers >= FEWEST_MOVERS && spread > spacing / 100 ? spread : Double.NaN;
        layouts.forEach(layout -> layout.check(maps.units(), warnings::add));
        double buffer =
                spread > spacing / 100 ? Math.max(BUFFER_SPREADS * spread, 2 * spacing) : BUFFER_SPACINGS * spacing;
        firstBuffer = Double.parseDouble(Numbers.format(buffer, 2));
    }

    static double[] points(List<Place> places) {
        return places.stream()
                .flatMapToDouble(place -> DoubleStream.of(place.x(), place.y()))
                .toArray();
    }

    private static double[] join(double[] first, double[] second) {
        return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second))
                .toArray();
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

    /** Adds where each individual was captured in each session. */
    private static void addCaptures(
            @Nullable Table captures, Map<String, Place> places, Map<List<String>, List<Place>> captured) {
        if (captures == null || !captures.has(INDIVIDUAL) || !captures.has("detector")) {
            return;
        }
        Column individual = captures.column(INDIVIDUAL);
        Column detector = captures.column("detector");
        Column session = captures.find("session").orElse(individual);
        for (int row = 0; row < captures.rows(); row++) {
            Place place = places.get(detector.cell(row));
            if (place != null) {
                captured.computeIfAbsent(List.of(individual.cell(row), session.cell(row)), id -> new ArrayList<>())
                        .add(place);
            }
        }
    }

    /** Stands in for the spacing where there are not two detectors. */
    private double loneSpacing(Settings habitat) {
        if (habitat.has(BUFFER)) {
            return habitat.number(BUFFER) / BUFFER_SPACINGS;
        }
        return maps.isAutomatic()
                ? 1
                : Math.sqrt(maps.habitat(detectors, sampled, 0).area()) / 10;
    }

    @Override
    public double spacing() {
        return spacing;
    }

    @Override
    public Map<String, Double> automatic(Settings habitat) {
        return Stream.of("bounds", "grid", "polygon", BUFFER).anyMatch(habitat::has)
                ? Map.of()
                : Map.of(BUFFER, firstBuffer);
    }

    @Override
    public Habitat habitat(Map<String, Double> automatic) {
        Habitat habitat = maps.habitat(detectors, sampled, automatic.getOrDefault(BUFFER, 0.0));
        synchronized (warnings) {
            LayoutChecks.checkInside(habitat, named, maps.where(), warnings::add);
        }
        return habitat;
    }

    @Override
    public double recaptureSpread() {
        return recaptureSpread;
    }

    @Override
    public List<String> describe(Habitat habitat, Map<String, Double> automatic) {
        String unit = habitat.units().isEmpty() ? "units" : habitat.units();
        Double buffer = automatic.get(BUFFER);
        List<String> lines = List.of(
                "Habitat: " + Numbers.format(habitat.area(), 5) + " square " + unit + " in "
                        + Numbers.count(habitat.cells(), "cell")
                        + (habitat.isBySession() ? " over all sessions, each of which has its own" : "")
                        + (buffer == null
                                ? ""
                                : ", within an automatic buffer of " + Numbers.format(buffer, 4) + " " + unit)
                        + ".",
                "Detectors are about " + Numbers.format(spacing, 3) + " " + unit + " apart.");
        return Stream.concat(lines.stream(), maps.describePlane().stream()).toList();
    }

    @Override
    public void check() {
        maps.checkOverlap(detectors);
    }

    @Override
    public List<Problem> warnings() {
        synchronized (warnings) {
            return Stream.concat(maps.warnings().stream(), warnings.stream()).toList();
        }
    }
}
