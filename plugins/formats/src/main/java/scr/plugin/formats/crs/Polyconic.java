package scr.plugin.formats.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.util.ProjectionMath;

/** The American polyconic projection on an ellipsoid, which Proj4J misplaces by kilometres. */
final class Polyconic extends org.locationtech.proj4j.proj.Projection {
    private static final long serialVersionUID = 1;
    private static final int NEWTON_STEPS = 12;
    private static final double DIFFERENCE = 1e-7;

    private final double[] series;

    /** Takes the parameters of Proj4J's own. */
    Polyconic(org.locationtech.proj4j.proj.Projection stated) {
        setEllipsoid(stated.getEllipsoid());
        setProjectionLatitude(stated.getProjectionLatitude());
        setProjectionLongitude(stated.getProjectionLongitude());
        setFalseEasting(stated.getFalseEasting());
        setFalseNorthing(stated.getFalseNorthing());
        setFromMetres(stated.getFromMetres());
        setPrimeMeridian(stated.getPrimeMeridian().getName());
        initialize();
        series = ProjectionMath.enfn(es);
    }

    /** Returns the length of the meridian from the equator, in major axes. */
    private double arc(double latitude) {
        return ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), series);
    }

    /** Each parallel is a circle of radius N cot(latitude), true to scale. */
    @Override
    protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate out) {
        double sine = Math.abs(latitude) < 1e-12 ? 1e-12 : Math.sin(latitude);
        double radius = ProjectionMath.msfn(sine, Math.cos(latitude), es) / sine;
        double half = Math.sin(longitude * sine / 2);
        out.x = radius * Math.sin(longitude * sine);
        out.y = arc(latitude) - arc(projectionLatitude) + 2 * radius * half * half;
        return out;
    }

    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
        double latitude = y + projectionLatitude;
        double longitude = x / Math.cos(latitude);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            ProjCoordinate here = project(longitude, latitude, new ProjCoordinate());
            ProjCoordinate east = project(longitude + DIFFERENCE, latitude, new ProjCoordinate());
            ProjCoordinate north = project(longitude, latitude + DIFFERENCE, new ProjCoordinate());
            double scale =
                    DIFFERENCE / ((east.x - here.x) * (north.y - here.y) - (north.x - here.x) * (east.y - here.y));
            longitude += scale * ((north.y - here.y) * (x - here.x) - (north.x - here.x) * (y - here.y));
            latitude += scale * ((east.x - here.x) * (y - here.y) - (east.y - here.y) * (x - here.x));
        }
        out.x = longitude;
        out.y = latitude;
        return out;
    }

    @Override
    public boolean hasInverse() {
        return true;
    }
}
