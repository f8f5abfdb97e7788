/** Samplers for parameters, centres and lives. */
@NullMarked
package scr.plugin.samplers;

import org.jspecify.annotations.NullMarked;
