package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.data.Names;
import scr.api.result.Estimator;
import scr.api.result.Quantity;
import scr.api.result.RunningSummary;
import scr.api.sampling.Update;
import scr.core.compose.Composition;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.engine.PluginFault;
import scr.core.engine.StateLayout;
import scr.core.engine.StateReader;

/** A composed model and its Markov chain, as the driver sees them. */
final class EngineChain implements DrivenChain {
    private final Composition composition;
    private final MarkovChain chain;

    private final Map<String, Quantity> byName = new LinkedHashMap<>();
    private final Map<String, RunningSummary.Sums> sums = new LinkedHashMap<>();
    private final IdentityHashMap<StateLayout, StateReader> readers = new IdentityHashMap<>();
    private List<Quantity> reported;
    private @Nullable StateReader checkpointReader;

    EngineChain(Composition composition, MarkovChain chain, List<RunningSummary> summaries) {

        this.composition = composition;
        this.chain = chain;
        reported = chain.model().quantities().stream()
                .sorted(Comparator.comparing(quantity -> !quantity.topLevel()))
                .toList();
        reported.forEach(quantity -> byName.put(quantity.name(), quantity));
        summaries.forEach(summary -> sums.put(sectionName(summary), summary.create(chain.view())));
    }

    static String sectionName(RunningSummary summary) {
        return summary.name() + " " + summary.version();
    }

    Composition composition() {
        return composition;
    }

    Model model() {
        return chain.model();
    }

    MarkovChain engine() {
        return chain;
    }

    /** Returns the fit of the estimator that moves this chain, if one does. */
    Optional<Estimator.Estimation> estimation() {
        return chain.updates().stream()
                .filter(Estimator.Estimation.class::isInstance)
                .map(Estimator.Estimation.class::cast)
                .findFirst();
    }

    Quantity quantity(String name) {
        Quantity quantity = byName.get(name);
        if (quantity == null) {
            throw new IllegalArgumentException(
                    "There is no quantity '" + name + "'. " + Names.suggest(name, byName.keySet()));
        }
        return quantity;
    }

    /**
     * Prepares to take up a stored run. It keeps the run's columns, whatever a later release would add to them.
     *
     * @param layout that of the checkpoint
     */
    void takeUp(Columns columns, StateLayout layout, Location run) {
        for (String name : columns.names()) {
            if (!byName.containsKey(name)) {
                throw InputException.at(
                        run,
                        "With the plugins now loaded, the model no longer has the quantity '" + name
                                + "' that this run drew.",
                        "Use the versions listed in run.json, or start a new fit.");
            }
        }
        reported = columns.names().stream().map(this::quantity).toList();
        checkpointReader = reader(layout, run);
    }

    StateReader reader(StateLayout layout, Location run) {
        return readers.computeIfAbsent(layout, stored -> new StateReader(stored, model(), run));
    }

    @Override
    public Columns columns() {
        int topLevel = (int) reported.stream().filter(Quantity::topLevel).count();
        return new Columns(reported.stream().map(Quantity::name).toList(), topLevel);
    }

    @Override
    public void start() {
        chain.start();
    }

    @Override
    public void sweep(boolean adapting) {
        chain.sweep(adapting);
    }

    @Override
    public boolean isSelfTuned() {
        return chain.updates().stream().allMatch(Update::isSelfTuned);
    }

    @Override
    public void refresh() {
        chain.refresh();
    }

    @Override
    public void read(double[] row) {
        for (int k = 0; k < row.length; k++) {
            Quantity quantity = reported.get(k);
            row[k] = quantity.value().getAsDouble();
            // A derived ratio may be undefined in some draws, but what convergence is judged on may not.
            if (Double.isNaN(row[k]) && quantity.topLevel()) {
                throw new PluginFault(quantity.value(), "gave NaN for " + quantity.name());
            }
        }
    }

    @Override
    public Map<String, RunningSummary.Sums> sums() {
        return sums;
    }

    @Override
    public void saveState(DataOutput out) throws IOException {
        chain.saveState(out);
    }

    @Override
    public void save(DataOutput out) throws IOException {
        chain.save(out);
    }

    @Override
    public void restore(DataInput in, boolean withTuning) throws IOException {
        chain.restore(in, Objects.requireNonNull(checkpointReader), withTuning);
    }
}
