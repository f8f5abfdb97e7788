/** Closed populations, fixed and moving centres, and constant demography. */
@NullMarked
package scr.plugin.basics;

import org.jspecify.annotations.NullMarked;
