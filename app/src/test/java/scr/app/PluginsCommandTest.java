package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import scr.api.Extension;
import scr.api.Plugin;
import scr.api.data.InputException;
import scr.core.PluginFolder;
import scr.core.Scr;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

class PluginsCommandTest {
    @TempDir
    Path temp;

    private final StringWriter text = new StringWriter();
    private final PrintWriter writer = new PrintWriter(text, true);

    public static final class Empty implements Plugin {
        @Override
        public List<Extension> extensions() {
            return List.of();
        }
    }

    private Path jar(String id, String version, String requires) throws IOException {
        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.putValue("Manifest-Version", "1.0");
        attributes.putValue("Scr-Plugin-Id", id);
        attributes.putValue("Scr-Plugin-Version", version);
        attributes.putValue("Scr-Api-Range", "0.1");
        attributes.putValue("Scr-Requires", requires);
        Path jar = temp.resolve(id + "-" + version + ".jar");
        String type = Empty.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream in = Empty.class.getResourceAsStream("/" + type)) {
            out.putNextEntry(new JarEntry(type));
            in.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/scr.api.Plugin"));
            out.write(Empty.class.getName().getBytes());
        }
        return jar;
    }

    private PluginFolder folder() {
        return new PluginFolder(temp.resolve("installed"), List.of());
    }

    private List<String> installed() {
        return folder().list().stream()
                .map(plugin -> plugin.id() + " " + plugin.version())
                .toList();
    }

    @Test
    void installingReplacesOnlyWhenAsked() throws IOException {
        Path first = jar("mine", "1", "");
        folder().install(List.of(first), false);
        folder().install(List.of(first), false);
        Path second = jar("mine", "2", "");
        assertThatThrownBy(() -> folder().install(List.of(second), false)).hasMessageContaining("--replace");
        assertThat(installed()).containsExactly("mine 1");
        folder().install(List.of(second), true);
        folder().install(List.of(temp.resolve("installed").resolve("mine.jar")), true);
        assertThat(installed()).containsExactly("mine 2");
    }

    @Test
    void nothingIsInstalledThatFailsOrBreaksAnother() throws IOException {
        Path guest = jar("guest", "1", "host [1,2)");
        assertThatThrownBy(() -> folder().install(List.of(guest), false)).hasMessageContaining("not installed");
        folder().install(List.of(guest, jar("host", "1", "")), false);
        Path newer = jar("host", "2", "");
        assertThatThrownBy(() -> folder().install(List.of(newer), true)).hasMessageContaining("guest.jar");
        assertThat(installed()).containsExactly("guest 1", "host 1");

        folder().remove("host");
        try (Scr scr = Scr.create(List.of(temp.resolve("installed")))) {
            assertThat(scr.pluginFailures().toString()).contains("needs the plugin 'host'");
        }
        assertThatThrownBy(() -> folder().remove("gest")).hasMessageContaining("Did you mean 'guest'?");
    }

    @Test
    void aCorruptJarIsListedAndCanBeRemoved() throws IOException {
        Path corrupt = Files.createDirectory(temp.resolve("installed")).resolve("corrupt.jar");
        Files.writeString(corrupt, "half a download");
        assertThat(Main.run(writer, writer, "plugins", "list", "--plugins", corrupt.toString()))
                .isZero();
        assertThat(text.toString())
                .contains("(failed, " + corrupt, "not a readable jar", "remedy", "(active, bundled)");
        folder().remove("corrupt.jar");
        assertThat(corrupt).doesNotExist();
    }

    @Test
    void describesKeysAndParameters() {
        assertThat(Main.run(writer, writer, "plugins", "describe", "half-normal"))
                .isZero();
        assertThat(text.toString()).contains("detection function", "sigma", "log link");
        assertThat(Main.run(writer, writer, "plugins", "describe", "halfnormal"))
                .isEqualTo(Exit.BAD_INPUT);
        assertThat(text.toString()).contains("Did you mean 'half-normal'?");
    }

    @Test
    void jarsBesideAModelAreLoadedOnlyOnRequest() throws IOException {
        Path beside = Files.createDirectory(temp.resolve("plugins"));
        Files.move(jar("local", "1", ""), beside.resolve("local.jar"));
        Path model = temp.resolve("model.toml");
        assertThat(new PluginOptions().paths(model)).doesNotContain(beside);
        List<Path> paths = CommandLine.populateCommand(new PluginOptions(), "--local-plugins")
                .paths(model);
        try (Registry registry = Registry.load(paths, List.of())) {
            assertThat(registry.plugins()).extracting(PluginInfo::id).contains("local");
        }
    }

    @Test
    void theScaffoldTakesTheIdAndOverwritesNothing() throws IOException {
        Path project = temp.resolve("project");
        scaffold("wide-tail", project);
        assertThat(project.resolve("src/main/java/widetail/Sech.java"))
                .content()
                .contains("package widetail;", "\"wide-tail\"");
        assertThat(project.resolve("pom.xml")).content().contains("R%26D%20scr").doesNotContain("my-plugin");
        assertThatThrownBy(() -> scaffold("other", project)).hasMessageContaining("already exists");
    }

    @ParameterizedTest
    @ValueSource(strings = {"My Plugin", "../up", "new", "scr.api", "half-normal"})
    void theScaffoldRefusesIdsThatCouldNotWork(String id) {
        Path project = temp.resolve("project");
        assertThatThrownBy(() -> scaffold(id, project)).isInstanceOf(InputException.class);
        assertThat(project).doesNotExist();
    }

    private void scaffold(String id, Path project) throws IOException {
        Path distribution = temp.resolve("R&D scr");
        Path template = Path.of("../plugins/template");
        Files.createDirectories(distribution);
        try (Stream<Path> files = Files.walk(template)) {
            for (Path file : files.toList()) {
                Path copy = distribution.resolve("template").resolve(template.relativize(file));
                if (!Files.exists(copy)) {
                    Files.copy(file, copy);
                }
            }
        }
        try (Scr scr = Scr.create()) {
            scr.analysis("new-plugin")
                    .with("id", id)
                    .with("out", project)
                    .with("distribution", distribution)
                    .run();
        }
    }
}
