package scr.plugin.formats.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import scr.api.data.Bounds;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Projection;
import scr.api.data.RuleBound;

/** Converts between systems given as EPSG or ESRI codes, PROJ strings or well-known text, by way of WGS 84. */
public final class Proj implements Projection, RuleBound {
    private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG|ESRI) *: *([0-9]{1,6})");

    private static final double METRES_PER_DEGREE = 111_000;

    /** The degrees to which the area of a shift is stated. */
    private static final double ROUNDING = 0.01;

    private final Map<String, Optional<Definition>> systems = new ConcurrentHashMap<>();

    @Override
    public String name() {
        return "proj";
    }

    @Override
    public String summary() {
        return "Converts coordinates between systems given as EPSG codes, PROJ strings or well-known text.";
    }

    @Override
    public Projection under(int rules) {
        return rules > 1 ? this : new FirstRulesProj(this);
    }

    @Override
    public boolean knows(String system) {
        return find(system).isPresent();
    }

    @Override
    public OptionalDouble metresPerUnit(String system) {
        Definition found = find(system).orElseThrow();
        return found.isDegrees() ? OptionalDouble.empty() : OptionalDouble.of(found.metresPerUnit());
    }

    /** Converts, or throws an {@link InputException} that names a system which it could not convert accurately. */
    @Override
    public double[] convert(double[] points, String from, String to) {
        Definition source = find(from).orElseThrow();
        Definition target = find(to).orElseThrow();
        for (Definition system : List.of(source, target)) {
            if (!system.isSupported()) {
                throw refusal(system, "its projection is not one that scr has");
            }
        }
        if (source.datum().equals(target.datum()) || points.length == 0) {
            return transform(points, source.system(""), target.system(""));
        }
        // A datum can have a shift for each country. That of the middle serves all the points.
        Bounds extent = Bounds.around(points);
        double[] middle = {(extent.xMin() + extent.xMax()) / 2, (extent.yMin() + extent.yMax()) / 2};
        CoordinateReferenceSystem globe = find("EPSG:4326").orElseThrow().system("0,0,0");
        double[] place = transform(middle, source.system(""), globe);
        // The middle of a map that reaches over a coast or a border may lie outside.
        double reach = Math.max(extent.width(), extent.height())
                        / 2
                        * (source.isDegrees() ? 1 : source.metresPerUnit() / METRES_PER_DEGREE)
                + ROUNDING;
        return transform(transform(points, shifted(source, place, reach), globe), globe, shifted(target, place, reach));
    }

    private static CoordinateReferenceSystem shifted(Definition system, double[] place, double reach) {
        return system.system(system.datum()
                .shiftAt(place[0], place[1], reach)
                .orElseThrow(() -> refusal(system, "its datum has no known shift where the data lie")));
    }

    private static InputException refusal(Definition system, String reason) {
        return InputException.at(
                Location.of("[habitat]"),
                "The reference system '" + system.name() + "' cannot be converted accurately: " + reason + ".",
                "Check that it is the right one. If so, project all the files to one system in a GIS.");
    }

    static double[] transform(double[] points, CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(from, to);
        double[] converted = new double[points.length];
        ProjCoordinate target = new ProjCoordinate();
        for (int i = 0; i < points.length; i += 2) {
            try {
                transform.transform(new ProjCoordinate(points[i], points[i + 1]), target);
            } catch (Proj4jException | IllegalStateException e) {
                target.setValue(Double.NaN, Double.NaN);
            }
            converted[i] = target.x;
            converted[i + 1] = target.y;
        }
        return converted;
    }

    Optional<Definition> find(String system) {
        return systems.computeIfAbsent(system, Proj::parse);
    }

    private static Optional<Definition> parse(String system) {
        Matcher code = CODE.matcher(system);
        try {
            if (code.matches()) {
                return SystemTable.system(system, Integer.parseInt(code.group(1)));
            }
            return system.startsWith("+") ? Optional.of(Definition.parse(system, system)) : WellKnownText.parse(system);
        } catch (RuntimeException e) {
            // Proj4J refuses a malformed definition with many kinds of exception.
            return Optional.empty();
        }
    }
}
