/** Simulated data, simulation studies and simulation-based calibration, here or on a cluster. */
@NullMarked
package scr.plugin.studies;

import org.jspecify.annotations.NullMarked;
