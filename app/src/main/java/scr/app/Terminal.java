package scr.app;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Tells a terminal from a pipe or a file. */
final class Terminal {
    private Terminal() {}

    /** Returns whether standard error is a terminal. Where the system does not say, standard output stands for it. */
    static boolean showsErrors() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return isTerminal(System.console());
        }
    }

    /** Java 22 to 24 have a console even in a pipe, and a method that says so. */
    private static boolean isTerminal(@Nullable Console console) {
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
