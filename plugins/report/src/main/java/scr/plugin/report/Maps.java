package scr.plugin.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Animal;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.api.result.RegionEstimate;
import scr.api.result.SurfaceEstimate;
import scr.api.result.SurveyData;
import scr.support.html.Markup;
import scr.support.html.Palette;
import scr.support.html.Svg;
import scr.support.text.Numbers;

/** The maps: what each survey found, and the posterior of every surface. */
final class Maps {
    private static final int MOST_SESSIONS = 12;
    private static final int MOST_OVERLAID = 700;

    /** The surface that counts centres cell by cell, which is speckled wherever cells are many. */
    private static final String DENSITY = "density";

    private static final String GREY = "#8795a1";

    private Maps() {}

    static void write(ReportData data, ReportPage page) {
        for (SurveyData survey : data.surveys) {
            survey(data, survey, page);
        }
        List<SurfaceEstimate> surfaces = data.result.surfaces();
        Map<String, List<Integer>> byName = new LinkedHashMap<>();
        for (int k = 0; k < surfaces.size(); k++) {
            byName.computeIfAbsent(surfaces.get(k).name(), name -> new ArrayList<>())
                    .add(k);
        }
        for (List<Integer> indices : byName.values()) {
            int count = Math.min(indices.size(), MOST_SESSIONS);
            List<SurfaceEstimate> shown = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                shown.add(surfaces.get(indices.get(k * (indices.size() - 1) / Math.max(1, count - 1))));
            }
            if (shown.stream().allMatch(Maps::isFlat)) {
                continue;
            }
            if (count > 1) {
                page.heading(shown.get(0).name());
                page.paragraph(caption(data, shown.get(0)) + " All sessions share one scale."
                        + (count < indices.size() ? " The others are in the run's folder 'surfaces'." : ""));
            }
            add(data, shown, page);
        }
    }

    /** Returns whether a map has one value everywhere, and so shows nothing that the estimates do not. */
    private static boolean isFlat(SurfaceEstimate map) {
        DoubleSummaryStatistics means = IntStream.range(0, map.places())
                .mapToDouble(map::mean)
                .filter(Double::isFinite)
                .summaryStatistics();
        return !(means.getMax() - means.getMin() > 1e-6 * Math.abs(means.getMax()));
    }

    /** Adds the maps of one surface in some sessions, on a common scale. */
    static void add(ReportData data, List<SurfaceEstimate> maps, ReportPage page) {
        Range range = new Range();
        List<Picture> pictures = new ArrayList<>();
        for (SurfaceEstimate map : maps) {
            if (map.detectors().isEmpty()) {
                Habitat habitat = habitatOf(data, map);
                int[] cells =
                        data.result.habitat().cellsOf(data.result.sessions().label(map.session()));
                Picture picture = new Picture(habitat, cell -> map.mean(cells[cell]));
                if (smoothing(habitat, map) > 0) {
                    picture.smooth(smoothing(habitat, map));
                }
                picture.widen(range);
                pictures.add(picture);
            }
            for (int place = 0; place < map.detectors().size(); place++) {
                range.add(map.mean(place));
            }
        }
        if (maps.get(0).name().equals(DENSITY)) {
            range.add(0);
        }
        for (int k = 0; k < maps.size(); k++) {
            SurfaceEstimate map = maps.get(k);
            Habitat habitat = habitatOf(data, map);
            Collection<Visit> detectors = !data.result.habitat().isBySession()
                    ? detectors(data.surveys)
                    : map.detectors().isEmpty() ? sampledIn(data, map.session()) : map.detectors();
            String title = data.result.sessions().indexed(map.name(), map.session());
            MapFigure figure = new MapFigure(
                    maps.size() == 1 ? ReportPage.HALF : ReportPage.THIRD, habitat, view(habitat, detectors), title);
            if (map.detectors().isEmpty()) {
                figure.cells(pictures.get(k), range);
                figure.dots(
                        detectors.size() <= MOST_OVERLAID ? detectors : List.of(),
                        "#ffffff",
                        maps.size() == 1 ? 2.6 : 1.8,
                        0.8);
            } else {
                byDetector(figure, map, range);
            }
            figure.colourBar(range, map.meaning());
            page.figure(figure.svg, maps.size() == 1 ? caption(data, map) : "");
        }
    }

    private static Habitat habitatOf(ReportData data, SurfaceEstimate map) {
        return map.detectors().isEmpty()
                ? data.result.habitat().of(data.result.sessions().label(map.session()))
                : data.result.habitat();
    }

    private static Collection<Visit> sampledIn(ReportData data, int t) {
        Set<List<String>> met = new HashSet<>();
        return data.surveys.stream()
                .flatMap(survey -> survey.visits().stream())
                .filter(visit -> visit.session() == t && met.add(List.of(visit.survey(), visit.detector())))
                .toList();
    }

    /** Returns the SD of the smoothing in cells, or 0 for none. */
    private static double smoothing(Habitat habitat, SurfaceEstimate map) {
        double sd = Math.sqrt(habitat.cells()) / 55;
        return map.name().equals(DENSITY) && sd >= 0.5 ? sd : 0;
    }

    private static String caption(ReportData data, SurfaceEstimate map) {
        Habitat habitat = habitatOf(data, map);
        double sd = smoothing(habitat, map) * habitat.cellWidth();
        boolean overlaid = map.detectors().isEmpty() && detectors(data.surveys).size() <= MOST_OVERLAID;
        return Text.sentence(map.meaning() + ": the mean over the draws")
                + (sd > 0 ? " Smoothed for display, over about " + MapFigure.distance(habitat, sd) + "." : "")
                + (overlaid ? " White dots are detectors." : "");
    }

    private static void byDetector(MapFigure figure, SurfaceEstimate map, Range range) {
        figure.ground();
        double diameter = diameter(figure, map.detectors(), 16);
        Map<Long, List<Visit>> byShade = new TreeMap<>();
        for (int place = 0; place < map.places(); place++) {
            long shade = Math.round(63 * range.share(map.mean(place)));
            byShade.computeIfAbsent(shade, key -> new ArrayList<>())
                    .add(map.detectors().get(place));
        }
        for (Map.Entry<Long, List<Visit>> each : byShade.entrySet()) {
            figure.dots(each.getValue(), Palette.hex(Palette.ramp(each.getKey() / 63.0)), diameter, 1);
        }
    }

    /** Returns the size at which evenly spread dots would nearly touch. */
    private static double diameter(MapFigure figure, Collection<Visit> detectors, double most) {
        Range xs = new Range();
        Range ys = new Range();
        for (Visit visit : detectors) {
            xs.add(visit.x());
            ys.add(visit.y());
        }
        double spacing = Math.sqrt(xs.span() * ys.span() / Math.max(1, detectors.size()));
        return Math.max(1.5, Math.min(most, 0.9 * figure.pixels(spacing)));
    }

    private static void survey(ReportData data, SurveyData survey, ReportPage page) {
        Habitat habitat = data.result.habitat();
        MapFigure figure = new MapFigure(
                ReportPage.HALF, habitat, view(habitat, detectors(data.surveys)), "Survey " + survey.name());
        Map<String, Visit> successful = new LinkedHashMap<>();
        Markup moves = new Markup();
        Markup carcasses = new Markup();
        List<List<Sighting>> records = new ArrayList<>();
        for (Animal animal : survey.animals()) {
            records.add(animal.sightings());
        }
        for (Sighting sighting : survey.unmarked()) {
            records.add(List.of(sighting));
        }
        for (List<Sighting> record : records) {
            Sighting previous = null;
            for (Sighting sighting : record) {
                Visit visit = sighting.visit();
                if (visit != null && sighting.count() > 0) {
                    successful.putIfAbsent(visit.detector(), visit);
                    if (previous != null && previous.session() == sighting.session()) {
                        moves.to(false, figure.x(previous.x()), figure.y(previous.y()));
                        moves.to(true, figure.x(sighting.x()), figure.y(sighting.y()));
                    }
                    previous = sighting;
                } else if (visit == null && Double.isFinite(sighting.x())) {
                    carcasses
                            .to(false, figure.x(sighting.x()), figure.y(sighting.y()))
                            .raw("m-3-3l6 6m0-6l-6 6");
                }
            }
        }
        if (survey.visits().isEmpty() && carcasses.isEmpty()) {
            return;
        }
        Collection<Visit> detectors = detectors(List.of(survey));
        double size = Math.max(1.2, diameter(figure, detectors, 10) / 2);
        figure.ground();
        figure.dots(detectors, GREY, size, detectors.size() > 5 * MOST_OVERLAID ? 0.3 : 0.7);
        figure.svg.stroke(moves, Palette.series(1), Math.min(1.4, size / 2), 0.6);
        figure.dots(successful.values(), Palette.series(0), Math.max(2.4, size + 0.8), 1);
        figure.svg.stroke(carcasses, Svg.INK, 1.4, 1);
        if (detectors.isEmpty()) {
            figure.legend(List.of("carcass"), List.of(Svg.INK));
            page.figure(figure.svg, "Where the carcasses were found, in all sessions.");
            return;
        }
        int shown = moves.isEmpty() ? 2 : 3;
        figure.legend(
                List.of("no detection", "detections", "recapture").subList(0, shown),
                List.of(GREY, Palette.series(0), Palette.series(1)));
        page.figure(
                figure.svg,
                successful.size() + " of " + Numbers.count(detectors.size(), "detector") + " had a detection."
                        + (moves.isEmpty() ? "" : " Lines join an animal's detections within a session."));
    }

    /** Draws the outlines and names of the regions that are polygons. */
    static void regions(ReportData data, List<RegionEstimate> regions, ReportPage page) {
        Habitat habitat = data.result.habitat();
        Bounds view = view(habitat, List.of());
        MapFigure figure = new MapFigure(ReportPage.HALF, habitat, view, "Regions");
        figure.ground();
        double x = figure.x(view.xMin());
        double y = figure.y(view.yMax());
        String box = new Markup()
                .number(x)
                .raw(" ")
                .number(y)
                .raw(" ")
                .number(figure.pixels(view.width()))
                .raw(" ")
                .number(figure.pixels(view.height()))
                .toString();
        // A nested picture clips what lies beyond the habitat.
        figure.svg.body().start("svg").set("x", x).set("y", y).set("viewBox", box);
        figure.svg
                .body()
                .set("width", figure.pixels(view.width()))
                .set("height", figure.pixels(view.height()))
                .open();
        for (RegionEstimate region : regions) {
            Markup path = new Markup();
            Range xs = new Range();
            Range ys = new Range();
            for (double[] ring : region.outline()) {
                for (int k = 0; k < ring.length; k += 2) {
                    path.to(k > 0, figure.x(ring[k]), figure.y(ring[k + 1]));
                    xs.add(Math.max(view.xMin(), Math.min(view.xMax(), ring[k])));
                    ys.add(Math.max(view.yMin(), Math.min(view.yMax(), ring[k + 1])));
                }
                path.raw("Z");
            }
            figure.svg.stroke(path, Palette.series(0), 1.5, 1);
            if (region.area() > 0) {
                figure.svg.text(
                        figure.x(xs.low() + xs.span() / 2),
                        figure.y(ys.low() + ys.span() / 2),
                        "middle",
                        Svg.clip(region.name(), 20));
            }
        }
        figure.svg.body().close("svg");
        page.figure(figure.svg, "The regions, over the habitat. Land outside the habitat holds no centres.");
    }

    /** Returns one visit for each detector. */
    static Collection<Visit> detectors(List<SurveyData> surveys) {
        List<Visit> all = new ArrayList<>();
        for (SurveyData survey : surveys) {
            Set<String> met = new HashSet<>();
            for (Visit visit : survey.visits()) {
                if (met.add(visit.detector())) {
                    all.add(visit);
                }
            }
        }
        return all;
    }

    private static Bounds view(Habitat habitat, Collection<Visit> detectors) {
        Range xs = new Range().add(habitat.xMin()).add(habitat.xMax());
        Range ys = new Range().add(habitat.yMin()).add(habitat.yMax());
        for (Visit visit : detectors) {
            xs.add(visit.x());
            ys.add(visit.y());
        }
        return new Bounds(xs.low(), ys.low(), xs.high(), ys.high());
    }
}
