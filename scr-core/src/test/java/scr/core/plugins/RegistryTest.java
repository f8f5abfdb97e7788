package scr.core.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scr.api.Extension;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.PriorFamily;
import scr.api.model.Service;
import scr.core.plugins.PluginInfo.State;

class RegistryTest {
    private static final Location LINE = new Location("model.toml", 7);

    @TempDir
    Path folder;

    private Registry registry;

    private void load() {
        registry = Registry.load(List.of(folder), List.of());
    }

    @AfterEach
    void close() {
        if (registry != null) {
            registry.close();
        }
    }

    private Service<?> service(String name) {
        return registry.require(Service.class, name, LINE);
    }

    private void assertFailed(Path jar, String... phrases) {
        PluginInfo plugin = registry.plugins().stream()
                .filter(each -> jar.equals(each.source()))
                .findFirst()
                .orElseThrow();
        assertThat(plugin.state()).isEqualTo(State.FAILED);
        assertThat(plugin.extensions()).isEmpty();
        assertThat(plugin.failure().remedy()).isNotBlank();
        assertThat(plugin.failure().toString()).startsWith(jar.toString()).contains(phrases);
    }

    @Test
    void eachJarHasItsOwnLayerAndItsOwnVersionOfALibrary() throws IOException {
        for (String id : List.of("two", "one")) {
            new TestJar(id)
                    .source("Lib", "package lib; public class Lib { public static String v = \"" + id + "\"; }")
                    .summary("lib.Lib.v")
                    .write(folder);
        }
        load();
        assertThat(registry.all(Service.class)).extracting(Extension::summary).endsWith("one", "two");
        assertThat(service("one").getClass().getModule().getLayer())
                .isNotIn(
                        ModuleLayer.boot(),
                        service("two").getClass().getModule().getLayer());
    }

    @Test
    void theProgramsOwnClassesAndLibrariesCannotBeSeen() throws IOException {
        Path guava = new TestJar("guava")
                .summary("com.google.common.base.Strings.repeat(\"a\", 2)")
                .write(folder);
        Path core = new TestJar("core")
                .constructor("scr.core.plugins.Registry.of();")
                .write(folder);
        load();
        assertFailed(guava, "com.google.common.base.Strings", "Bundle that library");
        assertFailed(core, "scr.core.plugins.Registry");
    }

    @Test
    void aBundledLibraryFindsItsResourcesAndServices() throws IOException {
        new TestJar("one")
                .source("Job", "package lib; public class Job implements Runnable { public void run() {} }")
                .resource("META-INF/services/java.lang.Runnable", "lib.Job")
                .resource("one/a table.txt", "x")
                .constructor("""
                        java.util.ServiceLoader.load(Runnable.class, getClass().getClassLoader()).findFirst().get();
                        var link = getClass().getResource("a table.txt").openConnection();
                        link.setUseCaches(false);
                        try (var in = link.getInputStream()) { "x".charAt(in.read() - 'x'); }
                        java.util.logging.Level.parse("INFO");""")
                .write(folder);
        load();
        assertThat(registry.failures()).isEmpty();
    }

    @Test
    void aPluginMayOfferAPointToThoseThatDependOnIt() throws IOException {
        Path host = new TestJar("zhost")
                .header("Scr-Exports", "point")
                .source("Smell", "package point; public interface Smell extends scr.api.Extension {}")
                .write(folder);
        new TestJar("guest")
                .header("Scr-Requires", "zhost [1.2,2)")
                .against(host)
                .source("Musk", """
                        package guest;
                        class Musk implements point.Smell {
                            public String name() { return "musk"; }
                            public String summary() { return ""; }
                        }""")
                .extensions("new Musk()")
                .write(folder);
        Path prying = new TestJar("prying")
                .header("Scr-Requires", "zhost [1,2)")
                .against(host)
                .constructor("new zhost.Provider();")
                .write(folder);
        load();
        Class<? extends Extension> smell = ExtensionPoints.of(registry.require(Extension.class, "musk", LINE))
                .get(0);
        assertThat(smell.getModule()).isEqualTo(service("zhost").getClass().getModule());
        assertThat(registry.all(smell)).hasSize(1);
        assertFailed(prying, "zhost.Provider");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Scr-Api-Range      | [2,3)        | needs version [2,3) of the API
            Scr-Api-Range      | [0.1         | is not a version
            Scr-Requires       | absent [1,2) | which is not installed
            Scr-Requires       | sound [2,3)  | is version 1.2.0
            Scr-Requires       | broken       | broken -> broken
            Scr-Plugin-Version | ' '          | has no Scr-Plugin-Version
            Scr-Plugin-Id      | ../Broken    | is not valid
            """)
    void aWrongManifestFailsThatPluginAloneBeforeItsCodeRuns(String header, String value, String phrase)
            throws IOException {
        Path mark = folder.resolve("ran");
        new TestJar("sound").write(folder);
        Path jar = new TestJar("broken")
                .header(header, value)
                .constructor("new java.io.File(new java.net.URI(\"" + mark.toUri() + "\")).mkdir();")
                .write(folder);
        load();
        assertFailed(jar, phrase);
        assertThat(mark).doesNotExist();
        assertThat(service("sound").name()).isEqualTo("sound");
    }

    @Test
    void everyMemberOfACycleFailsAndSoDoTheirDependents() throws IOException {
        Path a = new TestJar("a").header("Scr-Requires", "b 1").write(folder);
        Path b = new TestJar("b").header("Scr-Requires", "a 1").write(folder);
        Path c = new TestJar("c").header("Scr-Requires", "b 1").write(folder);
        load();
        assertFailed(a, "a -> b -> a");
        assertFailed(b, "a -> b -> a");
        assertFailed(c, "'b', which failed");
    }

    @Test
    void anUnknownNameMentionsThePluginsThatFailed() throws IOException {
        Path corrupt = Files.writeString(folder.resolve("corrupt.jar"), "PK not a jar");
        Path throwing = new TestJar("throwing")
                .constructor("throw new IllegalStateException(\"no licence\");")
                .write(folder);
        Path dependent =
                new TestJar("dependent").header("Scr-Requires", "throwing").write(folder);
        Path empty = new TestJar("empty")
                .resource("META-INF/services/scr.api.Plugin", "empty.Absent")
                .write(folder);
        new TestJar("sound").write(folder);
        load();
        assertFailed(corrupt, "not a readable jar");
        assertFailed(throwing, "no licence", "Provider.java:3");
        assertFailed(dependent, "'throwing', which failed");
        assertFailed(empty, "empty.Absent");
        assertThatThrownBy(() -> service("sond"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.toml:7", "Did you mean 'sound'?", "corrupt.jar", "no licence");
    }

    @Test
    void aDuplicateNameHasNoWinner() throws IOException {
        Path first = new TestJar("first").named("same").write(folder);
        Path second = new TestJar("second").named("same").write(folder);
        load();
        assertFailed(second, first.toString());
        assertThatThrownBy(() -> service("same")).hasMessageContainingAll(first.toString(), second.toString());
    }

    @Test
    void aDuplicateIdFailsBothJarsUnlessTheyAreCopies() throws IOException {
        Path one = new TestJar("twin").write(folder);
        Path other = new TestJar("twin").header("Scr-Plugin-Version", "2").write(folder);
        Files.copy(new TestJar("copied").write(folder), folder.resolve("copy.jar"));
        load();
        assertFailed(one, other.toString());
        assertFailed(other, one.toString());
        assertThat(registry.failures()).hasSize(2);
        assertThat(registry.owner(service("copied")).orElseThrow().sha256().orElseThrow())
                .hasSize(64);
    }

    @Test
    void anOutsidePluginKeepsItsNameAndIdWhenScrBundlesTheSame() throws IOException {
        new TestJar("priors").source("Own", """
package priors;
                        class Own implements scr.api.model.PriorFamily {
    public String name() { return "normal"; }
    public String summary() { return "the user's"; }
    public java.util.List<String> arguments() { return null; }
    public String rule() { return null; }
    public java.util.Optional<Distribution> create(double[] arguments) { return null; }
}""").extensions("new Own()").write(folder);
        load();
        assertThat(registry.failures()).isEmpty();
        assertThat(registry.require(PriorFamily.class, "normal", LINE).summary())
                .isEqualTo("the user's");
        assertThat(registry.owner(registry.require(PriorFamily.class, "beta", LINE))
                        .orElseThrow()
                        .bundled())
                .isTrue();
    }

    @Test
    void anExceptionIsTracedToThePluginThatThrewIt() throws IOException {
        new TestJar("innocent").write(folder);
        new TestJar("thrower").write(folder);
        load();
        Throwable thrown =
                new RuntimeException(catchThrowable(() -> service("thrower").create(null)));
        assertThat(registry.blame(thrown)).map(PluginInfo::id).contains("thrower");
        assertThat(registry.blame(new RuntimeException())).isEmpty();
        assertThat(registry.owner(service("innocent").getClass()))
                .map(PluginInfo::id)
                .contains("innocent");
    }

    @Test
    void clashingInstancesAndMissingPathsAreErrors() {
        interface Point extends Extension {}
        record Named(String name, String summary) implements Point {}
        assertThat(Registry.of(new Named("b", ""), new Named("a", "")).all(Point.class))
                .extracting(Extension::name)
                .containsExactly("b", "a");
        assertThatThrownBy(() -> Registry.of(new Named("a", "1"), new Named("a", "2")))
                .hasMessageContaining("defined twice");
        assertThatThrownBy(() -> Registry.load(List.of(folder.resolve("absent")), List.of()))
                .hasMessageContaining("no such jar or folder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1.2,2)  | 1.2.0  | true
            [1.2,2)  | 1.10   | true
            [1.2,2)  | 1.1.9  | false
            [1.2,2)  | 2.0.0  | false
            (1.2, 2] | 1.2    | false
            (1.2, 2] | 2.0    | true
            [1.2,)   | 30     | true
            1.2      | 30     | true
            1.2      | 1.2-rc | false
            """)
    void rangesAreIntervals(String range, String version, boolean inside) {
        assertThat(VersionRange.parse(range).contains(version)).isEqualTo(inside);
    }
}
