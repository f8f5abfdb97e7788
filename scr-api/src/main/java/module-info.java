/** The extension points of scr, and the value types they speak in. A plugin needs nothing else. */
module scr.api {
    requires static transitive org.jspecify;

    exports scr.api;
    exports scr.api.analysis;
    exports scr.api.data;
    exports scr.api.input;
    exports scr.api.model;
    exports scr.api.result;
    exports scr.api.sampling;
}
