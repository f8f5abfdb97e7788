package scr.api.model;

import scr.api.Extension;

/**
 * The extension point for {@code [survey.NAME]}: how likely its records are.
 *
 * <p>Before any part exists the framework reads each survey's files by convention: a {@code session} column names
 * sessions, the table under {@code detectors} gives the extent for a buffer, and that under {@code captures} its width.
 *
 * @since 0.1.0
 */
public interface Survey extends Extension {
    /** Creates the survey of one chain. It records its sightings, and says how its files are simulated. */
    Observation create(Context context);
}
