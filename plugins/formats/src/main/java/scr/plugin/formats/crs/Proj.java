package scr.plugin.formats.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import scr.api.data.Projection;

/** Converts between the systems that Proj4J knows: EPSG and ESRI codes, and PROJ strings. */
public final class Proj implements Projection {
    /** Looking up a code reads a long file, so each is looked up once. */
    private final Map<String, Optional<CoordinateReferenceSystem>> systems = new ConcurrentHashMap<>();

    @Override
    public String name() {
        return "proj";
    }

    @Override
    public String summary() {
        return "Converts coordinates between systems given as EPSG codes or PROJ strings.";
    }

    @Override
    public boolean knows(String system) {
        return find(system).isPresent();
    }

    @Override
    public OptionalDouble metresPerUnit(String system) {
        CoordinateReferenceSystem found = find(system).orElseThrow();
        return found.isGeographic()
                ? OptionalDouble.empty()
                : OptionalDouble.of(1 / found.getProjection().getFromMetres());
    }

    @Override
    public double[] convert(double[] points, String from, String to) {
        CoordinateTransform transform =
                new CoordinateTransformFactory().createTransform(find(from).orElseThrow(), find(to).orElseThrow());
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

    private Optional<CoordinateReferenceSystem> find(String system) {
        return systems.computeIfAbsent(system, Proj::parse);
    }

    private static Optional<CoordinateReferenceSystem> parse(String system) {
        String code = system.toUpperCase(Locale.ROOT).replace(" ", "");
        try {
            if (system.startsWith("+")) {
                String known = system.replaceAll("\\+type=crs", "").strip();
                return Optional.of(new CRSFactory().createFromParameters(null, known));
            }
            return code.matches("(EPSG|ESRI):[0-9]{1,6}")
                    ? Optional.of(new CRSFactory().createFromName(code))
                    : Optional.empty();
        } catch (RuntimeException e) {
            // Proj4J refuses a malformed definition with many kinds of exception.
            return Optional.empty();
        }
    }
}
