package scr.core.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds a plugin's jar from source. Its one extension is a service, whose summary is a Java expression. */
final class TestJar {
    private static final String PROVIDER = """
            package %s;
            public class Provider implements scr.api.Plugin, scr.api.model.Service<String> {
                public Provider() throws Exception { %s }
                public java.util.List<scr.api.Extension> extensions() { return java.util.List.of(%s); }
                public String name() { return "%s"; }
                public String summary() { return %s; }
                public Class<String> type() { return String.class; }
                public String create(scr.api.model.Context context) { return "".substring(1); }
            }""";

    private final String id;
    private final Manifest manifest = new Manifest();
    private final Map<String, String> sources = new LinkedHashMap<>();
    private final Map<String, String> resources = new LinkedHashMap<>();
    private final List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    private String name;
    private String constructor = "";
    private String extensions = "this";
    private String summary = "\"\"";

    TestJar(String id) {
        this.id = id;
        name = id;
        header("Manifest-Version", "1.0");
        header("Scr-Plugin-Id", id);
        header("Scr-Plugin-Version", "1.2.0");
        header("Scr-Api-Range", "[0.1,1)");
        resource("META-INF/services/scr.api.Plugin", "# A comment.\n" + id + ".Provider\n");
    }

    TestJar header(String key, String value) {
        manifest.getMainAttributes().putValue(key, value);
        return this;
    }

    TestJar resource(String path, String text) {
        resources.put(path, text);
        return this;
    }

    TestJar source(String type, String text) {
        sources.put(type, text);
        return this;
    }

    TestJar against(Path jar) {
        classPath.add(jar.toString());
        return this;
    }

    TestJar named(String other) {
        name = other;
        return this;
    }

    TestJar constructor(String statements) {
        constructor = statements;
        return this;
    }

    TestJar extensions(String expressions) {
        extensions = expressions;
        return this;
    }

    TestJar summary(String expression) {
        summary = expression;
        return this;
    }

    Path write(Path folder) throws IOException {
        Path work = Files.createTempDirectory(folder, "work");
        Path classes = Files.createDirectory(work.resolve("classes"));
        source("Provider", PROVIDER.formatted(id, constructor, extensions, name, summary));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", String.join(File.pathSeparator, classPath)));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(work.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertThat(code).as("%s", log).isZero();

        Path jar = Files.createTempFile(folder, id + " ", ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
            for (Map.Entry<String, String> resource : resources.entrySet()) {
                out.putNextEntry(new JarEntry(resource.getKey()));
                out.write(resource.getValue().getBytes());
            }
        }
        return jar;
    }
}
