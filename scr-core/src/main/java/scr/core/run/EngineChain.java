package scr.core.run;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import scr.core.compose.Composition;
import scr.core.engine.MarkovChain;
import scr.core.engine.Model;
import scr.core.engine.PluginFault;
import scr.core.engine.Quantity;

/** A composed model and its Markov chain, as the driver sees them. */
final class EngineChain implements DrivenChain {
    private final Composition composition;
    private final MarkovChain chain;
    private final List<Quantity> quantities;
    private final Map<String, Accumulator> accumulators = new LinkedHashMap<>();

    EngineChain(Composition composition, MarkovChain chain) {
        this.composition = composition;
        this.chain = chain;
        quantities = chain.model().quantities().stream()
                .sorted(Comparator.comparing(quantity -> !quantity.topLevel()))
                .toList();
        accumulators.put(OnlineWaic.NAME, new OnlineWaic(chain));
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

    /** Returns the quantity of a column. */
    Quantity quantity(int column) {
        return quantities.get(column);
    }

    @Override
    public Columns columns() {
        int topLevel = (int) quantities.stream().filter(Quantity::topLevel).count();
        return new Columns(quantities.stream().map(Quantity::name).toList(), topLevel);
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
    public void refresh() {
        chain.refresh();
    }

    @Override
    public void read(double[] row) {
        for (int k = 0; k < row.length; k++) {
            Quantity quantity = quantities.get(k);
            row[k] = quantity.value().getAsDouble();
            // A derived ratio may be undefined in some draws, but what convergence is judged on may not.
            if (Double.isNaN(row[k]) && quantity.topLevel()) {
                throw new PluginFault(quantity.value(), "gave NaN for " + quantity.name());
            }
        }
    }

    @Override
    public Map<String, Accumulator> accumulators() {
        return accumulators;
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
    public void restore(DataInput in) throws IOException {
        chain.restore(in);
    }
}
