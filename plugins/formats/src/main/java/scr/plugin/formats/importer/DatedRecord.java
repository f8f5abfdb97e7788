package scr.plugin.formats.importer;

import java.util.Map;
import scr.api.data.Location;

/**
 * A dated record of a known animal.
 *
 * @param key the deployment or station that made it
 * @param time seconds since 1970
 */
record DatedRecord(String individual, String key, long time, Map<String, String> covariates, Location location) {}
