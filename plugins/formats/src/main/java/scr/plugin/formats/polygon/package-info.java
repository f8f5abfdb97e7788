/** Polygons: GeoJSON and shapefiles. */
@NullMarked
package scr.plugin.formats.polygon;

import org.jspecify.annotations.NullMarked;
