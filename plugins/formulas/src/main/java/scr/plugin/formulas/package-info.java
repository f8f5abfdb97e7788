/** Formulas in R's notation, and the covariates of the sessions and the habitat. */
@NullMarked
package scr.plugin.formulas;

import org.jspecify.annotations.NullMarked;
