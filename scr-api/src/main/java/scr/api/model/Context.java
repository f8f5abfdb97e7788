package scr.api.model;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import scr.api.Extension;
import scr.api.data.DataFiles;
import scr.api.data.Habitat;
import scr.api.data.Location;
import scr.api.data.Table;

/**
 * What a part sees while the model is composed, and where it registers what it adds.
 *
 * <p>The order is: sessions and habitat; the population, which creates its own movement and transitions; the surveys;
 * the {@link #later} tasks; the lives; the {@link #onStart} tasks.
 *
 * @since 0.1.0
 */
public interface Context {
    /** Returns this part's table of the model file. */
    Settings settings();

    /**
     * Returns the whole model file. Another part's keys are no contract: share what they mean through a
     * {@link Service}.
     */
    Settings modelFile();

    /** Returns the data table that this part's key names. */
    Table table(String key);

    /** Returns every data table that a survey names, other than records that are about to be simulated. */
    List<Table> surveyTables();

    /** Returns whether data are to be drawn rather than fitted. Parts then read the design, and no records. */
    boolean isSimulating();

    /**
     * Returns the values that {@code [truth]} gives for a derived quantity, which then stand in for a parameter that
     * needs no value of its own. Empty if there are none, or unless data are being drawn from {@code [truth]}.
     */
    default double[] truthInstead(String quantity, String parameter) {
        return new double[0];
    }

    /** Returns the sessions. */
    Sessions sessions();

    /** Returns the habitat. */
    Habitat habitat();

    /** Returns the median distance from a detector to its nearest neighbour: the scale for default priors. */
    double spacing();

    /** Returns the lives, which are there from {@link #onStart} on. Before that they are empty. */
    Lives lives();

    /** Returns the population, which is there once it has been created. */
    Population population();

    /**
     * Creates the part that a table's {@code type} names, after checking the table's keys. A part that is a {@link
     * Factor} is added to the model.
     *
     * @param fallbackType the type if the table gives none
     * @param factory calls the extension with a context for that table
     */
    <E extends Extension, T> T create(
            Class<E> point, Settings table, String fallbackType, BiFunction<E, Context, T> factory);

    /** Returns this model's one instance of a {@link Service}, if a plugin offers it. */
    <T> Optional<T> findService(Class<T> type);

    /** Returns this model's one instance of a {@link Service}; an error if no plugin offers it. */
    <T> T service(Class<T> type);

    /** Returns an immutable value that is costly to build, built once for all the chains of a run. */
    <T> T shared(String key, Class<T> type, Supplier<T> builder);

    /** Adds a scalar parameter, with the user's prior or else the rate's default. */
    Parameter parameter(Rate rate);

    /**
     * Adds unreported real unknowns, whose density a {@link LatentFactor} gives and which a plugin's sampler updates.
     */
    List<Parameter> latents(String name, List<String> labels);

    /** Adds a predictor and its coefficients, from the formula under {@code key}, which is {@code "~ 1"} if absent. */
    Predictor predictor(Settings table, String key, Rate rate, Scope scope);

    /** Adds a predictor from this part's key of the rate's name. */
    default Predictor predictor(Rate rate, Scope scope) {
        return predictor(settings(), rate.name(), rate, scope);
    }

    /** Returns a habitat, session or individual covariate; an error at {@code where} if there is none of that name. */
    Covariate covariate(String name, Location where);

    /** Makes covariates visible to every formula whose scope has their axes. */
    void offer(CovariateSource source);

    /** Adds a factor to the joint density. */
    void add(Factor factor);

    /** Adds an attribute to every life, and its factor to the density; returns its index for {@link Life#trait}. */
    int addTrait(Trait trait);

    /** Records that a known individual was seen. */
    void record(String individual, Sighting sighting);

    /** Says how the file under this part's key is written from simulated lives. */
    void simulates(String key, Function<Simulation, Table> writer);

    /**
     * Reports a derived quantity with every draw. Parameters are reported without being asked. Reports and forecasts
     * look for abundance under the name {@code N}, and likewise for {@code D}, {@code growth}, {@code recruits} and
     * {@code deaths}, each {@link Sessions#indexed by session}.
     *
     * @param topLevel whether a run goes on until this has converged
     */
    void quantity(String name, String meaning, boolean topLevel, DoubleSupplier value);

    /**
     * Reports a quantity that is not top-level, after all others and only if none has its name. A part adds to what it
     * reported in an earlier release in this way, so that it clashes with no user's plugin.
     *
     * @since 0.2.0
     */
    default void quantityUnlessTaken(String name, String meaning, DoubleSupplier value) {
        quantity(name, meaning, false, value);
    }

    /**
     * Reports the posterior of a map. Reports and forecasts take the one named {@code density} for that of the animals.
     */
    void surface(Surface surface);

    /** Reports the posterior of a curve. The supplier is called in a posterior state, and only if a report is made. */
    void curve(Supplier<Curve> curve);

    /** Adds a sentence to the model in words. */
    void describe(String sentence);

    /**
     * Runs a check. If it throws an {@link scr.api.data.InputException} the model is refused, but composing goes on, so
     * that the user sees every fault at once.
     */
    void check(Runnable check);

    /** Warns about the data or the model, before sampling. */
    void warn(String problem, String consequence, String remedy);

    /** Looks at the draws after warm-up and after the run. */
    void review(Consumer<Review> reviewer);

    /** Returns a setting that the user left open: {@code first}, or what {@link Review#revise} made of it. */
    double automatic(String name, double first);

    /** Runs a task once every part has been created. It may still add predictors and factors. */
    void later(Runnable task);

    /** Runs a task once the lives are there, before any density is asked for. */
    void onStart(Runnable task);

    /**
     * Returns the {@link #table} under a key if there is one. A survey may have one that its key does not name, such as
     * effort that the user keeps beside the detectors.
     *
     * @since 0.2.0
     */
    default Optional<Table> findTable(String key) {
        return settings().has(key) ? Optional.of(table(key)) : Optional.empty();
    }

    /**
     * Returns the version of the {@link DataFiles#RULES} by which this model's files are to be interpreted.
     *
     * @since 0.2.0
     */
    default int rules() {
        return DataFiles.RULES;
    }

    /**
     * Returns the pooled SD, along one axis, of each animal's captures in a session about their mean; NaN if too few
     * animals were seen at two places. It is a rough estimate of a half-normal's scale, and runs low on a small array.
     *
     * @since 0.2.0
     */
    default double recaptureSpread() {
        return Double.NaN;
    }

    /**
     * Warns that the data cannot identify the model. A fit that would run until it converges is then refused.
     *
     * @since 0.2.0
     */
    default void warnUnidentified(String problem, String consequence, String remedy) {
        warn(problem, consequence, remedy);
    }
}
