/** Simulation studies and calibration: many simulated data sets, each fitted by several models. */
@NullMarked
package scr.app.study;

import org.jspecify.annotations.NullMarked;
