/** Surveys that join capture data in an integrated population model. */
@NullMarked
package scr.plugin.integrated;

import org.jspecify.annotations.NullMarked;
