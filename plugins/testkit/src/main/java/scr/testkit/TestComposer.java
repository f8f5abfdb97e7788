package scr.testkit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import scr.api.Extension;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.Table;
import scr.api.sampling.Sampler;
import scr.core.compose.Composer;
import scr.core.compose.Composition;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.plugins.Registry;
import scr.core.spec.TomlReader;

/** Composes models from text and tables in memory, with the plugins that the test can see. */
final class TestComposer {
    private final Registry registry;
    private final List<Extension> extensions;

    /** Adds the given extensions, but for those that a plugin on the test's path already offers. */
    TestComposer(List<? extends Extension> own) {
        Registry bundled = Registry.bundled();
        List<Extension> offered = bundled.all(Extension.class);
        List<? extends Extension> others = own.stream()
                .filter(extension -> offered.stream()
                        .noneMatch(other -> other.getClass() == extension.getClass()
                                && other.name().equals(extension.name())))
                .toList();
        registry = others.isEmpty() ? bundled : Registry.load(List.of(), others);
        extensions = registry.all(Extension.class);
    }

    static Document parse(String toml) {
        return TomlReader.parse(toml, "model.toml");
    }

    Composition simulating(Document file, Map<String, Table> tables) {
        return Composer.simulating(file, registry, new DataFiles(extensions, Path::of, tables))
                .compose();
    }

    Composition fitting(Document file, Map<String, Table> tables) {
        return Composer.fitting(file, registry, new DataFiles(extensions, Path::of, tables))
                .compose();
    }

    /**
     * Returns a chain with the sampler that a model file names; by default that of lives, which alone tries every
     * cache.
     */
    MarkovChain chain(Document file, Model model, long seed) {
        String sampler =
                String.valueOf(Objects.requireNonNullElse(file.table("sampling").get("sampler"), "whole-lives"));
        return new MarkovChain(model, registry.all(Sampler.class), Optional.of(sampler), seed);
    }
}
