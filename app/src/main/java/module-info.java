/** The scr command line. */
module scr.app {
    requires com.fasterxml.jackson.databind;
    requires info.picocli;
    requires scr.core;
    requires scr.support;

    opens scr.app to info.picocli;
    opens scr.app.study to com.fasterxml.jackson.databind, info.picocli;
    opens scr.app.start to
            info.picocli;
}
