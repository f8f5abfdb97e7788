/** Tests that any extension inherits by extending one class. */
module scr.testkit {
    requires transitive org.junit.jupiter.api;
    requires transitive scr.api;
    requires scr.support;
    requires commons.math3;
    requires scr.core;

    exports scr.testkit;
}
