/**
 * The extension point for analyses that a user asks for, and what the framework lends them.
 *
 * <p>Plugins implement {@link scr.api.analysis.Analysis}. The framework implements the other interfaces, and may add
 * methods to them.
 */
@NullMarked
package scr.api.analysis;

import org.jspecify.annotations.NullMarked;
