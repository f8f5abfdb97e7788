/** Readers of tables, rasters, polygons and other tools' files. */
@NullMarked
package scr.plugin.formats;

import org.jspecify.annotations.NullMarked;
