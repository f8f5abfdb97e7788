package scr.plugin.formats.importer;

import java.util.Map;
import scr.api.data.Location;

/**
 * A dated record of a known animal.
 *
 * @param key the deployment or station that made it
 * @param camera the camera, where a station has several under one key
 * @param event the event that it belongs to, if the source names one
 * @param time seconds since 1970
 */
record DatedRecord(
        String individual,
        String key,
        String camera,
        String event,
        long time,
        Map<String, String> covariates,
        Location location) {}
