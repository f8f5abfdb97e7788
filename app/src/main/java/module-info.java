/** The scr command line. */
module scr.app {
    requires info.picocli;
    requires scr.core;
    requires scr.support;

    opens scr.app to info.picocli;
}
