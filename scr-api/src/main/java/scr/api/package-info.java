/** What every plugin is made of: a {@link scr.api.Plugin} that lists self-describing extensions. */
@NullMarked
package scr.api;

import org.jspecify.annotations.NullMarked;
