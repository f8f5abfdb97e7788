package scr.api.model;

/**
 * One detector on one occasion of one session, with effort above zero.
 *
 * @param survey the survey's name
 * @param index its place in that survey's {@link Visits}
 * @param session the session
 * @param occasion the occasion, as an index into {@link Visits#occasions}
 * @param detector the detector's ID
 * @param x the detector's place
 * @param y likewise
 * @param effort how much it was sampled
 * @since 0.1.0
 */
public record Visit(
        String survey, int index, int session, int occasion, String detector, double x, double y, double effort) {}
