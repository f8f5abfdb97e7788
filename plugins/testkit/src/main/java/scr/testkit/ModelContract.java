package scr.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import scr.api.Extension;
import scr.api.data.Table;
import scr.core.engine.InjectedFault;
import scr.core.engine.MarkovChain;

/**
 * The tests that every model must pass. Extend this class and give a small model that uses your extension:
 *
 * <pre>{@code
 * class SechTest extends ModelContract {
 *     protected String model() {
 *         return """
 *                 habitat.grid = "habitat.csv"
 *                 population.augment = 40
 *                 detection.type = "sech"
 *                 survey.cameras = { type = "proximity", detectors = "detectors.csv", occasions = 3 }
 *                 priors = { psi = "beta(6, 4)", p0 = "beta(4, 6)", sigma = "lognormal(-0.3, 0.2)" }
 *                 """;
 *     }
 * }
 * }</pre>
 *
 * <p>Parameters, animals and records are drawn from the model itself, so it names no file of records. It must state its
 * habitat and {@code augment}, which would otherwise follow the data, and its priors should be narrow enough that most
 * draws give a few dozen detections. All tests are seeded. They sample lives, unless the model says
 * {@code sampling.sampler = "integrated"}.
 *
 * @since 0.1.0
 */
public abstract class ModelContract {
    /** Incremental sums may differ from fresh ones by rounding, and by what local evaluation leaves out. */
    private static final double TOLERANCE = 1e-4;

    private static final int AUDITED_REPLICATES = 4;
    private static final int AUDITED_SWEEPS = 3;
    private static final int WARM_SWEEPS = 60;

    /** The tests' statistic is at most the root of the number of replicates, and they fail only from 5 on. */
    private static final int FEWEST_REPLICATES = 25;

    /** Creates the tests. */
    protected ModelContract() {}

    /** Returns the text of the model file. */
    protected abstract String model();

    /** Returns the tables that the model names, by file name; {@link Designs#small} by default. */
    protected Map<String, Table> tables() {
        return Designs.small();
    }

    /** Returns extensions to use besides those of the plugins on the test's path. */
    protected List<? extends Extension> extensions() {
        return List.of();
    }

    /**
     * Returns what is on record of a simulated table, for tests of missing values. What is hidden must not depend on
     * anything but the table's other values.
     *
     * @param key the table's key in the model file, such as {@code survey.culls.records}
     */
    protected Table observed(String key, Table simulated) {
        return simulated;
    }

    /** Returns the faults under which the joint-distribution test must fail; each adds a test. None by default. */
    protected Set<Fault> faults() {
        return Set.of();
    }

    /** Returns how many data sets the statistical tests draw; more find smaller errors. Under 25 are refused. */
    protected int replicates() {
        return 150;
    }

    /** Returns how many sweeps the joint-distribution test runs on each data set. */
    protected int sweeps() {
        return 12;
    }

    /** Returns how many sweeps tune the samplers on each data set before that. With 0 they are tested as they start. */
    protected int warmup() {
        return 20;
    }

    /** Returns the seed of every test. */
    protected long seed() {
        return 1;
    }

    /** Simulated data have a positive density, whose slope in each parameter averages 0 at the true values. */
    @Test
    @Tag("joint-distribution")
    public void densityMatchesSimulator() {
        Replicates replicates = draw();
        ReplicateStatistics scores = new ReplicateStatistics();
        for (int r = 0; r < enoughReplicates(); r++) {
            MarkovChain chain = replicates.next();
            Statistics.ofDensities(chain)
                    .forEach((name, value) -> assertTrue(
                            Double.isFinite(value), () -> "The " + name + " is " + value + " for simulated data."));
            Scores.of(chain).forEach((name, score) -> scores.add("the slope in " + name, score));
        }
        assertEquals(List.of(), scores.strays(), "The density is not normalised, or not the one that is simulated.");
    }

    /**
     * The log-density difference of every accepted change, and every cache and running sum, agree with full
     * recomputation.
     */
    @Test
    public void incrementalUpdatesMatchRecomputation() {
        Replicates replicates = draw();
        for (int r = 0; r < AUDITED_REPLICATES; r++) {
            RecomputationAudit audit = new RecomputationAudit(replicates.next());
            audit.run(AUDITED_SWEEPS);
            assertTrue(audit.checks() > 0, "No update was checked.");
            assertEquals(
                    0,
                    audit.worst(),
                    TOLERANCE,
                    () -> audit.explanation()
                            + " A cache or a running sum is stale, or a factor reads what it does not declare or may not read.");
        }
    }

    /**
     * Detection is never above its baseline, and an unseen animal's chance of no record is never above 1. Simulator and
     * density would share such an error, so no other test can see it.
     *
     * @since 0.2.0
     */
    @Test
    public void probabilitiesAreAtMostOne() {
        Replicates replicates = draw();
        for (int r = 0; r < AUDITED_REPLICATES; r++) {
            assertEquals(List.of(), ProbabilityBounds.violations(replicates.next(), replicates.extensions()));
        }
    }

    /**
     * A factor that gives its terms on a grid gives the same ones as it does centre by centre.
     *
     * @since 0.2.0
     */
    @Test
    public void gridsMatchSingleCentres() {
        Replicates replicates = draw();
        for (int r = 0; r < AUDITED_REPLICATES; r++) {
            assertEquals(List.of(), GridAudit.violations(replicates.next()));
        }
    }

    /** A chain starts by itself, and one restored in the midst of warm-up goes on exactly as the original does. */
    @Test
    public void saveAndRestoreAreExact() throws IOException {
        Replicates replicates = draw();
        replicates.next();
        MarkovChain original = replicates.another();
        original.start();
        run(original, WARM_SWEEPS, true);
        original.refresh();
        MarkovChain restored = replicates.another();
        restored.restore(new DataInputStream(new ByteArrayInputStream(saved(original))));
        // Chains that share their random numbers can part and meet again, so every sweep is compared.
        for (int sweep = 0; sweep < WARM_SWEEPS + sweeps(); sweep++) {
            run(original, 1, sweep < WARM_SWEEPS);
            run(restored, 1, sweep < WARM_SWEEPS);
            assertArrayEquals(
                    saved(original), saved(restored), "Something that a sampler or a part keeps is not saved.");
        }
    }

    /** The posterior is calibrated: sweeps from the true state of simulated data leave its distribution as it was. */
    @Test
    @Tag("joint-distribution")
    public void sweepsKeepTheJointDistribution() {
        JointTest test = new JointTest(draw(), enoughReplicates(), warmup(), sweeps(), InjectedFault.NONE);
        assertEquals(List.of(), test.stuck(), "These never change.");
        assertEquals(List.of(), test.drifts(), "The chain does not keep the posterior.");
    }

    /** The joint-distribution test fails under each of the {@link #faults}. */
    @TestFactory
    @Tag("fault-detection")
    public Stream<DynamicTest> faultsAreCaught() {
        return faults().stream()
                .sorted()
                .map(fault -> DynamicTest.dynamicTest(
                        fault.name(),
                        () -> assertFalse(
                                new JointTest(draw(), enoughReplicates(), warmup(), sweeps(), fault.injectedFault())
                                        .drifts()
                                        .isEmpty(),
                                "The test cannot see this fault: give it more replicates or stronger effects.")));
    }

    private int enoughReplicates() {
        int count = replicates();
        assertTrue(
                count >= FEWEST_REPLICATES,
                () -> "With " + count + " replicates this test cannot fail. Ask for at least " + FEWEST_REPLICATES
                        + "; the default is 150.");
        return count;
    }

    private Replicates draw() {
        return new Replicates(new TestComposer(extensions()), model(), tables(), this::observed, seed());
    }

    private static void run(MarkovChain chain, int sweeps, boolean adapting) {
        for (int k = 0; k < sweeps; k++) {
            chain.sweep(adapting);
        }
    }

    private static byte[] saved(MarkovChain chain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        chain.save(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }
}
