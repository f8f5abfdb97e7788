/** Detection functions and capture surveys. */
@NullMarked
package scr.plugin.detection;

import org.jspecify.annotations.NullMarked;
