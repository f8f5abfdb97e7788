/** Rasters: ESRI ASCII grids and GeoTIFF. */
@NullMarked
package scr.plugin.formats.raster;

import org.jspecify.annotations.NullMarked;
