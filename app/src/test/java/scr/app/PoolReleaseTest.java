package scr.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import scr.api.data.Location;
import scr.api.data.ModelSource;
import scr.api.data.Table;
import scr.api.model.Parameter;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.core.engine.LifeState;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.plugins.Registry;
import scr.core.run.LoadedModel;
import scr.core.spec.TomlReader;

class PoolReleaseTest {
    private static final String MODEL = """
            habitat.bounds = [0, 0, 10, 10]
            population = { type = "open", sessions = 3, augment = 20 }
            recruitment.type = "per-capita"
            survey.hair = { type = "presence", detectors = "detectors.csv", records = "records.csv" }
            """;

    @Test
    void aUsedUpPoolIsReleasedInWarmUpOnly() {
        Map<String, Table> tables = Map.of(
                "detectors.csv",
                        Table.builder("detectors.csv", "detector", "x", "y")
                                .row("d", 9, 9)
                                .build(),
                "records.csv",
                        Table.builder("records.csv", "detector", "session", "detected")
                                .row("d", 1, 0)
                                .build());
        try (Registry registry = Registry.bundled()) {
            ModelSource source = ModelSource.of(TomlReader.parse(MODEL, "model.toml"), Path.of(""), tables);
            Model model = LoadedModel.of(source, registry).composer().compose().model();
            MarkovChain chain = new MarkovChain(model, registry.all(Sampler.class), 1);
            for (int slot = 0; slot < 20; slot++) {
                LifeState life = model.lives().get(slot);
                life.setSpan(slot / 10, 2, 0);
                IntStream.rangeClosed(life.entry(), 2).forEach(t -> life.setCentre(t, 1, 1));
            }
            model.variables().stream()
                    .filter(each -> each.name().equals("gamma"))
                    .forEach(each -> each.set(0.1));
            chain.refresh();
            Update release = registry.require(Sampler.class, "pool-release", Location.of("test"))
                    .create(chain.view(), all(model))
                    .get(0);

            IntStream.range(0, 16).forEach(sweep -> release.run(false));
            assertThat(model.lives().alive(2)).isEqualTo(20);
            IntStream.range(0, 16).forEach(sweep -> release.run(true));
            assertThat(model.lives().alive(2)).isLessThan(15);
            assertThat(chain.logDensity()).isFinite();
        }
    }

    private static Unknowns all(Model model) {
        return new Unknowns() {
            @Override
            public List<Parameter> parameters() {
                return List.copyOf(model.variables());
            }

            @Override
            public void claim(List<Parameter> parameters) {}

            @Override
            public boolean claimLives() {
                return false;
            }
        };
    }
}
