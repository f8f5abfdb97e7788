/** Field tables as people keep them: dates, names of columns, matrices of effort and the spacing of detectors. */
@NullMarked
package scr.support.data;

import org.jspecify.annotations.NullMarked;
