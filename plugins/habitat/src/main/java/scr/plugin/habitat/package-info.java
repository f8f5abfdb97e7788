/** Builds the habitat from bounds, grids, rasters, polygons and buffers. */
@NullMarked
package scr.plugin.habitat;

import org.jspecify.annotations.NullMarked;
