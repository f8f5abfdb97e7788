/** Composes models from plugins and fits them. Programs that embed scr use the package {@code scr.core}. */
@SuppressWarnings("module") // The modules named in qualified exports are built after this one.
module scr.core {
    requires transitive scr.api;
    requires scr.support;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires com.google.guice;
    requires commons.math3;
    requires jakarta.inject;
    requires org.tomlj;

    exports scr.core;
    exports scr.core.forecast to
            scr.app;
    exports scr.core.compare to scr.app;
    exports scr.core.run to scr.app, scr.testkit;
    exports scr.core.stats to scr.app, scr.testkit;
    exports scr.core.engine to
            scr.app,
            scr.testkit;
    exports scr.core.plugins to scr.app, scr.testkit;
    exports scr.core.spec to scr.app, scr.testkit;
    exports scr.core.compose to scr.app, scr.testkit;
    exports scr.core.habitat to scr.testkit,
            scr.app;

    uses scr.api.Plugin;
}
