/** A model's parameters, with the priors and true values that the model file gives them. */
@NullMarked
package scr.core.parameters;

import org.jspecify.annotations.NullMarked;
