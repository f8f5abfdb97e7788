/** What several plugins need. An outside plugin merges it into its jar, as it would any library. */
module scr.support {
    requires transitive scr.api;
    requires com.fasterxml.jackson.core;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports scr.support.data;
    exports scr.support.html;
    exports scr.support.io;
    exports scr.support.model;
    exports scr.support.sampling;
    exports scr.support.stats;
    exports scr.support.text;
}
