package scr.plugin.formats.importer;

import java.util.List;
import java.util.Map;
import scr.api.data.Location;

/**
 * A camera at a place for a time.
 *
 * @param key what records call it; several deployments may share one
 * @param station the detector that it belongs to
 * @param session its session, or empty if the source has none
 * @param working when it was set up and in order, which gives effort
 * @param possible when a record can have been made: wider than that, where only dates are known
 */
record Deployment(
        String key,
        String station,
        String session,
        double x,
        double y,
        List<Span> working,
        List<Span> possible,
        Map<String, String> covariates,
        Location location) {

    Deployment at(String name, double east, double north) {
        return new Deployment(key, name, session, east, north, working, possible, covariates, location);
    }

    Deployment during(List<Span> atWork, List<Span> recording) {
        return new Deployment(key, station, session, x, y, atWork, recording, covariates, location);
    }
}
