/** Composes models from plugins and fits them. Programs that embed scr use the package {@code scr.core}. */
@SuppressWarnings("module") // The test kit is built after this module.
module scr.core {
    requires transitive scr.api;
    requires com.google.common;
    requires com.google.guice;
    requires jakarta.inject;
    requires org.tomlj;
    requires scr.support;

    exports scr.core;
    exports scr.core.compose to scr.testkit;
    exports scr.core.engine to scr.testkit;
    exports scr.core.plugins to scr.testkit;
    exports scr.core.spec to scr.testkit;

    uses scr.api.Plugin;
}
