package scr.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scr.api.analysis.Findings;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Conditional;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.core.Scr;

class CalibrationTest {
    @TempDir
    Path root;

    private String augment = "population.augment = 12";

    /** A random walk on every parameter, whose log acceptance ratio is multiplied by {@code power}: 1 is right. */
    private record Walk(double power) implements Sampler {
        @Override
        public String name() {
            return "test-walk";
        }

        @Override
        public String summary() {
            return "For tests.";
        }

        @Override
        public int priority() {
            return 10_000;
        }

        @Override
        public List<Update> create(Chain chain, Unknowns unknowns) {
            List<Parameter> parameters = unknowns.parameters();
            unknowns.claim(parameters);
            Conditional target = chain.conditional(parameters, List.of());
            return List.of(adapting -> {
                double[] position = new double[parameters.size()];
                double before = target.begin(position);
                double[] proposal = Arrays.stream(position)
                        .map(x -> x + 0.3 * chain.random().nextGaussian())
                        .toArray();
                target.finish(chain.accept(power * (target.at(proposal) - before)) ? proposal : position);
            });
        }
    }

    private String calibrate(int replicates, Sampler... samplers) throws Exception {
        Files.writeString(root.resolve("detectors.csv"), "detector,x,y\na,0,0\nb,1,0\nc,0,1\nd,1,1\n");
        Path model = Files.writeString(root.resolve("model.toml"), """
                habitat.bounds = [-1, -1, 2, 2]
                %s
                survey.traps = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
                priors = { psi = "beta(6, 4)", p0 = "beta(4, 6)", sigma = "lognormal(-0.3, 0.3)" }
                """.formatted(augment));
        try (Scr scr = Scr.create(samplers)) {
            Findings findings = scr.analysis("calibrate")
                    .with("file", model)
                    .with("out", root.resolve("out"))
                    .with("replicates", replicates)
                    .with("threads", 1)
                    .with("sampling", Map.of("chains", 1, "warmup", 60, "draws", 80, "thin", 5))
                    .run();
            String verdict = findings.lines().get(findings.lines().size() - 2).replaceFirst(":.*", "");
            assertThat(findings.status() == Findings.Status.DONE).isEqualTo(verdict.equals("PASS"));
            assertThat(findings.table("calibration").column("quantity").levels())
                    .contains("sigma");
            assertThat(root.resolve("out/report.html"))
                    .content()
                    .contains(verdict, "Ranks of sigma", "Ranks of log density");
            return verdict;
        }
    }

    @Test
    void aStrangersRightSamplerPasses() throws Exception {
        assertThat(calibrate(150, new Walk(1))).isEqualTo("PASS");
    }

    @Test
    void theSameSamplerWithAWrongRatioFails() throws Exception {
        assertThat(calibrate(150, new Walk(0.3))).isEqualTo("FAIL");
    }

    @Test
    void anAutomaticAugmentIsRefused() {
        augment = "";
        assertThatThrownBy(() -> calibrate(3)).hasMessageContaining("needs a stated M");
    }

    @Test
    void tooFewReplicatesProveNothing() throws Exception {
        assertThat(calibrate(3)).isEqualTo("INCONCLUSIVE");
    }
}
