/** Tests that any extension inherits by extending one class. */
@NullMarked
package scr.testkit;

import org.jspecify.annotations.NullMarked;
