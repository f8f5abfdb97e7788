package scr.core.compose;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import scr.api.data.DataFiles;
import scr.api.data.Document;
import scr.api.data.InputException;
import scr.api.data.Problem;
import scr.api.data.Problems;
import scr.api.model.Covariate;
import scr.api.result.FittedModel;
import scr.api.result.ModelCopy;
import scr.core.plugins.Registry;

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
        return compose(automatic, ModelOverrides.NONE);
    }

    /** Composes what {@link FittedModel#copy} returns. */
    public ModelCopy copy(
            Map<String, Double> automatic, int spareSlots, double interval, UnaryOperator<Covariate> covariates) {
        return new ScratchModel(compose(automatic, new ModelOverrides(spareSlots, interval, covariates)));
    }

    private Composition compose(Map<String, Double> automatic, ModelOverrides overrides) {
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
