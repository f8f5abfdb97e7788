package scr.api.data;

import scr.api.Extension;

/**
 * A format or projection that has come to read some files differently. A stored run is reopened by the
 * {@link DataFiles#RULES} under which it was fitted, and so asks for the reader of those.
 *
 * @since 0.2.0
 */
public interface RuleBound extends Extension {
    /** Returns the same extension as it reads under a version of the rules. */
    Extension under(int rules);
}
