/**
 * Tests for models and their plugins. Extend {@link scr.testkit.ModelContract} to inherit the checks that every model
 * must pass, and set up a {@link scr.testkit.Scene} to compare a density with a value worked out on paper.
 */
@NullMarked
package scr.testkit;

import org.jspecify.annotations.NullMarked;
