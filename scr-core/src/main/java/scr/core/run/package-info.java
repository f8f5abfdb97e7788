/** Runs chains until they converge, keeps what they draw, and writes, resumes and reopens run folders. */
@NullMarked
package scr.core.run;

import org.jspecify.annotations.NullMarked;
