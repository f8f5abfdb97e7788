/**
 * One chain's state and arithmetic: lives, parameters, the log-density differences of changes, and forward simulation.
 */
@NullMarked
package scr.core.engine;

import org.jspecify.annotations.NullMarked;
