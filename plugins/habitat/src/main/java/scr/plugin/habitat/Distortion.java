package scr.plugin.habitat;

import scr.api.data.Projection;

/** How far a projection is from true to scale at one place. */
final class Distortion {
    /** A system is worked in if it changes no distance, and no area, by more than this share. */
    static final double TOLERANCE = 0.02;

    private static final double STEP = 1e-3;
    private static final double MAJOR_AXIS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438;

    private Distortion() {}

    /**
     * Returns the largest share by which it changes a length or an area, from the axes of Tissot's indicatrix.
     *
     * @param place the longitude and latitude on WGS 84
     */
    static double at(double[] place, Projection projection, String system) {
        double[] mapped = projection.convert(
                new double[] {place[0], place[1], place[0] + STEP, place[1], place[0], place[1] + STEP},
                Coordinates.WGS84,
                system);
        double latitude = Math.toRadians(place[1]);
        double w = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double arc = MAJOR_AXIS
                * Math.toRadians(STEP)
                / Math.sqrt(w)
                / projection.metresPerUnit(system).orElseThrow();
        double east = arc * Math.cos(latitude);
        double north = arc * (1 - ECCENTRICITY_SQUARED) / w;
        double a = (mapped[2] - mapped[0]) / east;
        double b = (mapped[4] - mapped[0]) / north;
        double c = (mapped[3] - mapped[1]) / east;
        double d = (mapped[5] - mapped[1]) / north;
        double longest = (Math.hypot(a + d, b - c) + Math.hypot(a - d, b + c)) / 2;
        double area = Math.abs(a * d - b * c);
        return Math.max(Math.abs(area - 1), Math.max(Math.abs(longest - 1), Math.abs(area / longest - 1)));
    }
}
