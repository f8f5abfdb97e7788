package scr.plugin.formats.crs;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import scr.api.data.Projection;

/**
 * Converts as release 0.1.0 did, for the runs that it stored: by Proj4J alone, and from few kinds of well-known text.
 */
final class FirstRulesProj implements Projection {
    private static final Pattern UNDERSTOOD = Pattern.compile(
            "(?is)^(?=.*6378137[.0]*,\\s*298\\.257)(?!.*datum\\[\"[^\"]{0,20}(ggrs|greek|israel))(geogcs|.*projection\\[\""
                    + "(transverse_mercator|lambert_conformal_conic(_2sp)?|albers(_conic_equal_area)?|lambert_azimuthal_equal_area)\")");

    private final Proj current;
    private final Map<String, Optional<CoordinateReferenceSystem>> systems = new ConcurrentHashMap<>();

    FirstRulesProj(Proj current) {
        this.current = current;
    }

    @Override
    public String name() {
        return current.name();
    }

    @Override
    public String summary() {
        return current.summary();
    }

    @Override
    public boolean knows(String system) {
        return systems.computeIfAbsent(system, this::parse).isPresent();
    }

    private CoordinateReferenceSystem get(String system) {
        return systems.computeIfAbsent(system, this::parse).orElseThrow();
    }

    @Override
    public OptionalDouble metresPerUnit(String system) {
        return get(system).isGeographic()
                ? OptionalDouble.empty()
                : OptionalDouble.of(1 / get(system).getProjection().getFromMetres());
    }

    @Override
    public double[] convert(double[] points, String from, String to) {
        return Proj.transform(points, get(from), get(to));
    }

    private Optional<CoordinateReferenceSystem> parse(String system) {
        String code = system.toUpperCase(Locale.ROOT).replace(" ", "");
        try {
            if (system.startsWith("+")) {
                return Optional.of(new CRSFactory()
                        .createFromParameters(
                                null, system.replace("+type=crs", "").strip()));
            }
            if (code.matches("(EPSG|ESRI):[0-9]{1,6}")) {
                return Optional.of(new CRSFactory().createFromName(code));
            }
            return current.find(system)
                    .filter(found -> UNDERSTOOD.matcher(system).find())
                    .map(found -> found.system("0,0,0"));
        } catch (RuntimeException e) {
            return Optional.empty();
        }
    }
}
