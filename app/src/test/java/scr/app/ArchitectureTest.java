package scr.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import scr.api.Extension;
import scr.core.plugins.PluginInfo;
import scr.core.plugins.Registry;

/** The boundaries between modules. */
class ArchitectureTest {
    private static JavaClasses product;

    @BeforeAll
    static void read() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("/test/"))
                .importPackages("scr");
    }

    @Test
    void theApiStandsAlone() {
        classes()
                .that()
                .resideInAPackage("scr.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("scr.api..", "java..", "org.jspecify..")
                .check(product);
    }

    @Test
    void pluginsSeeOnlyTheApi() {
        noClasses()
                .that()
                .resideInAPackage("scr.plugin..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("scr.core..", "scr.app..", "scr.testkit..", "com.google..")
                .check(product);
        slices().matching("scr.plugin.(*)..").should().notDependOnEachOther().check(product);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("scr.(**)").should().beFreeOfCycles().check(product);
    }

    @Test
    void theCommandLineCallsOnlyTheLibrary() {
        noClasses()
                .that()
                .resideInAPackage("scr.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("scr.core.*..", "com.google..")
                .check(product);
    }

    @Test
    void theSupportLibrarySeesOnlyTheApi() {
        noClasses()
                .that()
                .resideInAPackage("scr.support..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("scr.core..", "scr.app..", "scr.testkit..", "com.google..")
                .check(product);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(product.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.endsWith("-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void nothingElseSeesAPlugin() {
        noClasses()
                .that()
                .resideOutsideOfPackage("scr.plugin..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("scr.plugin..")
                .check(product);
    }

    @Test
    void coreImplementsNoExtension() {
        noClasses()
                .that()
                .resideInAPackage("scr.core..")
                .should()
                .beAssignableTo(Extension.class)
                .check(product);
    }

    /** Looks for each name as a whole string, and in quotes within a message. */
    @Test
    void coreNamesNoExtensionAndNoPlugin() throws IOException {
        // These are also the names of columns, of the model file's tables or of a unit, which core reads or prints.
        Set<String> ordinaryWords = Set.of("count", "detections", "habitat", "priors", "s");
        List<String> names = Registry.bundled().plugins().stream()
                .flatMap(plugin -> Stream.concat(
                        Stream.of(plugin.id()), plugin.extensions().stream().map(Extension::name)))
                .filter(name -> !ordinaryWords.contains(name))
                .toList();
        assertThat(names).contains("half-normal", "basics");
        Pattern quoted = Pattern.compile(
                names.stream().map(Pattern::quote).collect(Collectors.joining("|", "[\"'](", ")\\\\?[\"']")));
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("../scr-core/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                quoted.matcher(Files.readString(file))
                        .results()
                        .forEach(name -> found.add(name.group(1) + " in " + file));
            }
        }
        assertThat(found).isEmpty();
    }

    @Test
    void theLibrarysSignaturesUseOnlyExportedTypes() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : product) {
            if (type.getPackageName().equals("scr.core") && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                for (JavaMember member : type.getMembers()) {
                    if (member.getModifiers().contains(JavaModifier.PUBLIC)
                            && !member.getAllInvolvedRawTypes().stream().allMatch(ArchitectureTest::isExported)) {
                        leaks.add(member.getFullName());
                    }
                }
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static boolean isExported(JavaClass type) {
        return type.getPackageName().matches("java\\..*|scr\\.api.*|scr\\.core|");
    }

    @Test
    void everyExportedTypeSaysSinceWhen() throws IOException {
        Map<String, String> modules = Map.of(
                "scr\\.api.*",
                "scr-api",
                "scr\\.core",
                "scr-core",
                "scr\\.support.*",
                "plugins/support",
                "scr\\.testkit",
                "plugins/testkit");
        List<Path> undated = new ArrayList<>();
        for (Map.Entry<String, String> module : modules.entrySet()) {
            Path root = Path.of("..", module.getValue(), "src/main/java");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    String[] parts = Files.readString(file).split("\npublic ", 2);
                    if (parts.length == 2
                            && root.relativize(file.getParent())
                                    .toString()
                                    .replace(File.separatorChar, '.')
                                    .matches(module.getKey())
                            && !parts[0].contains("@since")) {
                        undated.add(file);
                    }
                }
            }
        }
        assertThat(undated).isEmpty();
    }

    @Test
    void onlyTheCommandLinePrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("scr.app..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(System.class, "setProperty", String.class, String.class)
                .orShould()
                .callMethod(Runtime.class, "addShutdownHook", Thread.class)
                .check(product);
    }

    @Test
    void noStaticFieldChanges() {
        fields().that().areStatic().should().beFinal().check(product);
    }

    @Test
    void everyBundledPluginIsActiveAtTheProductsVersion() {
        List<PluginInfo> plugins = Registry.bundled().plugins();
        assertThat(plugins).isNotEmpty().allSatisfy(plugin -> {
            assertThat(plugin.failure()).isNull();
            assertThat(plugin.version()).isEqualTo(Registry.VERSION);
        });
    }
}
