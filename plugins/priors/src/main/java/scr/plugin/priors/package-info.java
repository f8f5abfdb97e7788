/** The usual families of priors. */
@NullMarked
package scr.plugin.priors;

import org.jspecify.annotations.NullMarked;
