package scr.plugin.formats.importer;

import java.util.Map;
import scr.api.data.Location;

/**
 * One record of an animal at a detector.
 *
 * @param occasion counted from 1
 * @param covariates the animal's, as this record gives them
 */
record ImportedDetection(
        String individual,
        String session,
        int occasion,
        String trap,
        boolean died,
        Map<String, String> covariates,
        Location location) {}
