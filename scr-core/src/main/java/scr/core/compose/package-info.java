/** Composes a model from a model file and the extensions that it names. */
@NullMarked
package scr.core.compose;

import org.jspecify.annotations.NullMarked;
