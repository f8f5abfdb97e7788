package scr.core.plugins;

import java.util.Map;
import scr.api.Plugin;

/**
 * The parent of an outside plugin's class loader. It lets through the Java runtime, the API, and what the plugin's
 * dependencies export; nothing else of the program, whether that runs on the class path or on the module path.
 */
final class ApiOnlyLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final Map<String, ClassLoader> imports;

    /** Creates a loader that also lets through some packages, each from its loader. */
    ApiOnlyLoader(Map<String, ClassLoader> imports) {
        super("scr-gate", getPlatformClassLoader());
        this.imports = Map.copyOf(imports);
    }

    static boolean isApi(String packageName) {
        String api = Plugin.class.getPackageName();
        return packageName.equals(api) || packageName.startsWith(api + ".");
    }

    static boolean isRuntime(Module module) {
        return module.isNamed()
                && (module.getClassLoader() == null || module.getClassLoader().equals(getPlatformClassLoader()));
    }

    static String packageOf(String className) {
        return className.substring(0, Math.max(0, className.lastIndexOf('.')));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        String packageName = packageOf(name);
        ClassLoader owner = isApi(packageName) ? Plugin.class.getClassLoader() : imports.get(packageName);
        if (owner != null) {
            return owner.loadClass(name);
        }
        // The platform loader also hands out the classes of every module on the module path.
        Class<?> type = getParent().loadClass(name);
        if (!isRuntime(type.getModule())) {
            throw new ClassNotFoundException(name);
        }
        return type;
    }
}
