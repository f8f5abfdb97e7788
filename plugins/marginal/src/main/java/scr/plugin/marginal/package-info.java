/** The likelihood with the animals integrated out: a sampler on it, and maximum likelihood. */
@NullMarked
package scr.plugin.marginal;

import org.jspecify.annotations.NullMarked;
