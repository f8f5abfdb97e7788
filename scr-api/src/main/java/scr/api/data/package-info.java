/** Users' data (tables, rasters, polygons, habitat), the extension points that read them, and located errors. */
@NullMarked
package scr.api.data;

import org.jspecify.annotations.NullMarked;
