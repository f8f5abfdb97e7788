/** Reads data files, puts them in one coordinate system, and builds the habitat. */
@NullMarked
package scr.core.habitat;

import org.jspecify.annotations.NullMarked;
