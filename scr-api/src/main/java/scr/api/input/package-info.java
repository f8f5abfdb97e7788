/**
 * The extension points that read a study's files before any part of its model exists.
 *
 * <p>A survey's tables are given by the keys of kind {@code FILE} that name them, in the model's coordinates. A model
 * has one {@link scr.api.input.HabitatBuilder}, one {@link scr.api.input.TablePreparer} and one
 * {@link scr.api.input.SessionReader}: an outside plugin's if there is one, and otherwise the bundled one.
 */
@NullMarked
package scr.api.input;

import org.jspecify.annotations.NullMarked;
