/** Individual covariates, such as sex, which are latent where they are not on record. */
@NullMarked
package scr.plugin.traits;

import org.jspecify.annotations.NullMarked;
