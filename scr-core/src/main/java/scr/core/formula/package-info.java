/** Formulas and priors: from the text in a model file to predictors and their parameters. */
@NullMarked
package scr.core.formula;

import org.jspecify.annotations.NullMarked;
