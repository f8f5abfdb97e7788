/** Detection shaped by habitat selection. */
@NullMarked
package scr.plugin.habitatuse;

import org.jspecify.annotations.NullMarked;
