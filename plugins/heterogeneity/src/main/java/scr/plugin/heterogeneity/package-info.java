/** Random effects and mixtures in detection. */
@NullMarked
package scr.plugin.heterogeneity;

import org.jspecify.annotations.NullMarked;
