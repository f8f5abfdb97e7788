/** Coordinate reference systems. */
@NullMarked
package scr.plugin.formats.crs;

import org.jspecify.annotations.NullMarked;
