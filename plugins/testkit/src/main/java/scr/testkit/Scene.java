package scr.testkit;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import scr.api.Extension;
import scr.api.data.Table;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Population;
import scr.api.model.Review;
import scr.api.model.Role;
import scr.api.model.Surface;
import scr.api.result.Quantity;
import scr.core.compose.Composition;
import scr.core.engine.ForwardSimulator;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.engine.Variable;

/**
 * A model whose state a test sets, to compare its densities and results with values worked out on paper.
 *
 * <p>At first every parameter has its typical or fixed value, and nobody is alive. Seen animals hold the first slots,
 * in the order of their IDs. Sessions count from 0.
 *
 * @since 0.1.0
 */
public final class Scene {
    private final Composition composition;
    private final Model model;
    private final MarkovChain chain;

    private Scene(TestComposer composer, Composition composition) {
        this.composition = composition;
        model = composition.model();
        chain = composer.chain(TestComposer.parse(""), model, 1);
        chain.refresh();
    }

    /**
     * Composes a model for fitting.
     *
     * @param tables the tables that it names, by file name
     * @param extensions any besides those of the plugins on the test's path
     * @throws scr.api.data.InputException as a user would see it
     */
    public static Scene of(String toml, Map<String, Table> tables, Extension... extensions) {
        TestComposer composer = new TestComposer(List.of(extensions));
        return new Scene(composer, composer.fitting(TestComposer.parse(toml), tables));
    }

    /** Draws lives and records from a model's {@code [truth]}, and from the priors of whatever that leaves out. */
    public static Scene simulated(String toml, Map<String, Table> tables, long seed, Extension... extensions) {
        TestComposer composer = new TestComposer(List.of(extensions));
        Scene scene = new Scene(composer, composer.simulating(TestComposer.parse(toml), tables));
        ForwardSimulator simulator = new ForwardSimulator(scene.model, new SplittableRandom(seed));
        simulator.drawFromPrior();
        simulator.simulate();
        scene.chain.refresh();
        return scene;
    }

    /** Sets a parameter to the value under which it would be reported. */
    public Scene set(String parameter, double value) {
        Variable variable = named(parameter, model.variables(), Variable::name);
        variable.set(variable.link().apply(value));
        chain.refresh();
        return this;
    }

    /**
     * Sets a life.
     *
     * @param centres x and y for each session with a centre, from the first; the last pair stands for any that follow
     */
    public Scene live(int slot, int entry, int last, int cause, double... centres) {
        return edit(slot, life -> {
            life.setSpan(entry, last, cause);
            for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
                int k = Math.min(2 * (t - life.firstCentre()), centres.length - 2);
                life.setCentre(t, centres[k], centres[k + 1]);
            }
        });
    }

    /** Changes a life in any way. */
    public Scene edit(int slot, Consumer<Life.Draft> change) {
        change.accept(model.lives().get(slot));
        chain.refresh();
        return this;
    }

    /** Returns the lives. */
    public Lives lives() {
        return model.lives();
    }

    /** Returns the population. */
    public Population population() {
        return model.population();
    }

    /** Returns the sum of one life's terms in a role and session. */
    public double logDensity(Role role, int slot, int t) {
        return chain.view().logDensity(role, model.lives().get(slot), t);
    }

    /** Returns the log density of all lives, latent effects and data, given the parameters. */
    public double logDensity() {
        return chain.logDensity();
    }

    /** Returns a reported quantity. */
    public double quantity(String name) {
        return named(name, model.quantities(), Quantity::name).value().getAsDouble();
    }

    /** Returns a reported map of session {@code t}, by habitat cell or by detector. */
    public double[] surface(String name, int t) {
        List<Surface> ofSession =
                model.surfaces().stream().filter(each -> each.session() == t).toList();
        Surface surface = named(name, ofSession, Surface::name);
        int detectors = surface.detectors().size();
        double[] values = new double[detectors > 0 ? detectors : model.habitat().cells()];
        surface.values().accept(values);
        return values;
    }

    /** Returns the problems that a user would be warned of before sampling. */
    public List<String> warnings() {
        return composition.warnings().stream().map(warning -> warning.problem()).toList();
    }

    /** Has every part review some draws, as after a run. */
    public void review(Review review) {
        model.reviewers().forEach(reviewer -> reviewer.accept(review));
    }

    private static <T> T named(String name, List<T> things, Function<T, String> nameOf) {
        return things.stream()
                .filter(each -> nameOf.apply(each).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no '" + name + "' among "
                        + things.stream().map(nameOf).toList()));
    }
}
