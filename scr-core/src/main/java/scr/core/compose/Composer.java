package scr.core.compose;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import scr.api.data.InputException;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.data.Region;
import scr.api.data.Table;
import scr.core.habitat.DataFiles;
import scr.core.plugins.Registry;
import scr.core.spec.Document;

/**
 * Composes the chains of one run from a model file. Files are read once, and costly values are shared. Thread-safe.
 */
public final class Composer {
    private final Document file;
    private final Registry registry;
    private final boolean simulating;
    private final SurveyInputs inputs;
    private final List<Problem> earlyFaults;
    private Map<String, Double> sharedFor = Map.of();
    private SharedValues shared = new SharedValues();

    private Composer(Document file, Registry registry, DataFiles files, boolean simulating) {
        this.file = file;
        this.registry = registry;
        this.simulating = simulating;
        Problems problems = new Problems();
        ModelFileCheck.check(file, registry, problems);
        Optional<SurveyInputs> read =
                problems.attempt(() -> new SurveyInputs(file, registry, files, simulating, problems));
        if (read.isEmpty()) {
            problems.throwIfAny();
        }
        inputs = read.orElseThrow();
        earlyFaults = faults(problems);
    }

    /** Reads the data of a model that is to be fitted. */
    public static Composer fitting(Document file, Registry registry, DataFiles files) {
        return new Composer(file, registry, files, false);
    }

    /**
     * Reads the design of a model from which data are to be drawn. A parameter with a value under {@code [truth]} is
     * fixed at it; any other keeps its prior.
     */
    public static Composer simulating(Document file, Registry registry, DataFiles files) {
        return new Composer(file, registry, files, true);
    }

    /** Composes one chain's model, leaving every automatic setting at its first value. */
    public Composition compose() {
        return compose(Map.of());
    }

    /**
     * Composes one chain's model, with its lives enrolled and its parts started.
     *
     * @param automatic the automatic settings that a review has revised
     * @throws InputException with every fault that could be found
     */
    public Composition compose(Map<String, Double> automatic) {
        return compose(automatic, ModelOverrides.AS_FITTED);
    }

    /** Composes the model under a forecast's premise. It has the same parameters as the one fitted. */
    public Composition compose(Map<String, Double> automatic, ModelOverrides overrides) {
        Problems problems = new Problems();
        if (!earlyFaults.isEmpty()) {
            problems.add(new InputException(earlyFaults));
        }
        try {
            Assembly assembly =
                    new Assembly(file, registry, inputs, shared(automatic), automatic, simulating, overrides, problems);
            assembly.run();
            return new Composition(assembly);
        } catch (InputException e) {
            problems.add(e);
            throw new InputException(inOrder(faults(problems)));
        } catch (RuntimeException e) {
            // A part may well fail after a fault that was only noted. The user needs to see that fault.
            problems.throwIfAny();
            throw e;
        }
    }

    /** Returns a table with its places in the model's coordinates. */
    public Table locate(Table table) {
        return inputs.landscape().locate(table);
    }

    /** Returns the points {@code x0, y0, x1, y1, ...} in the coordinates of the user's tables, which may be degrees. */
    public double[] restore(double... points) {
        return inputs.landscape().restore(points);
    }

    /** Returns the polygons of a named file in the model's coordinates. */
    public List<Region> locate(List<Region> polygons, String name) {
        return inputs.landscape().place(polygons, name);
    }

    /** Returns the names of the sessions' own covariates. */
    public List<String> sessionCovariates() {
        return List.copyOf(inputs.sessions().covariates().keySet());
    }

    private synchronized SharedValues shared(Map<String, Double> automatic) {
        if (!automatic.equals(sharedFor)) {
            sharedFor = Map.copyOf(automatic);
            shared = new SharedValues();
        }
        return shared;
    }

    /** Puts the model file's own faults first, by line. */
    private List<Problem> inOrder(List<Problem> problems) {
        String name = file.location().file();
        return problems.stream()
                .sorted(Comparator.comparingInt(each ->
                        each.location().file().equals(name) ? each.location().line() : Integer.MAX_VALUE))
                .toList();
    }

    private static List<Problem> faults(Problems problems) {
        try {
            problems.throwIfAny();
            return List.of();
        } catch (InputException e) {
            return e.problems();
        }
    }
}
