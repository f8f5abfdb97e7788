package scr.app;

/** The jar's entry point: it prepares the JVM, which {@link Main} leaves alone so that tests can call it. */
public final class Launcher {
    private static final String VECTORS = "jdk.incubator.vector";

    private Launcher() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] args) {
        // Guice would otherwise generate classes through sun.misc.Unsafe, of which Java 24 and later warn.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        // The reader of .xls files would otherwise complain that it has nowhere to log.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        loadVectors();
        Main.main(args);
    }

    /**
     * Loads the Vector API as the JDK loads its own tools' modules on demand. Unlike {@code --add-modules}, this prints
     * no warning and keeps the archived module graph, and the code is compiled just as well. The jar's manifest exports
     * the package that is needed.
     */
    private static void loadVectors() {
        if (ModuleLayer.boot().findModule(VECTORS).isPresent()) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTORS);
        } catch (ReflectiveOperationException e) {
            System.err.println("warning: This Java did not load the Vector API, so sampling will be slower. "
                    + "Use a full Java runtime, or set SCR_JAVA_OPTS=--add-modules=" + VECTORS + ".");
        }
    }
}
