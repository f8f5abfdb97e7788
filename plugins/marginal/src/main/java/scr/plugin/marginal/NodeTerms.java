package scr.plugin.marginal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import scr.api.model.Axis;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.NodeGrid;
import scr.api.model.Population;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.sampling.Chain;
import scr.support.model.InputGraph;

/**
 * Evaluates a model's life factors at the nodes of a grid: all at once if a factor is {@link LifeFactor.Gridded}, and
 * otherwise as seldom as what it reads allows.
 */
final class NodeTerms {
    private final Map<Role, Reader[]> readers = new EnumMap<>(Role.class);
    private final Chain chain;
    private double[] byCell = {};
    private int[] cellStamps = {};
    private int stamp;

    /** How a term depends on a centre. */
    enum Reading {
        NOT_AT_ALL,
        BY_CELL,
        BY_NODE
    }

    private record Reader(LifeFactor factor, Reading reading, boolean gridded) {}

    NodeTerms(Chain chain) {
        this.chain = chain;
        for (Role role : Role.values()) {
            readers.put(
                    role,
                    chain.lives().factors(role).stream()
                            .map(factor -> new Reader(factor, reading(factor, chain.population()), isGridded(factor)))
                            .toArray(Reader[]::new));
        }
    }

    static boolean isGridded(LifeFactor factor) {
        return factor instanceof LifeFactor.Gridded fast && fast.isGridded();
    }

    /** Returns 0 for a probability so small that products of it would be slow subnormal numbers. */
    static double flushed(double probability) {
        return probability < 1e-100 ? 0 : probability;
    }

    static boolean readsCells(Input node) {
        return InputGraph.predictors(node)
                .anyMatch(predictor -> predictor.axes().contains(Axis.CELL));
    }

    /** Returns how a factor reads the centre that its covariates come from. */
    static Reading reading(LifeFactor factor, Population population) {
        boolean placed =
                population.recruitment().map(Recruitment::dependsOnPlace).orElse(false);
        if (factor.role() == Role.TRAIT || (factor.role() == Role.ENTRY && !placed)) {
            return Reading.NOT_AT_ALL;
        }
        if (factor instanceof LifeFactor.Classified
                || (factor.role() == Role.RECOVERY && factor instanceof LifeFactor.Gridded)) {
            return readsCells(factor) ? Reading.BY_CELL : Reading.NOT_AT_ALL;
        }
        return Reading.BY_NODE;
    }

    private Reader[] of(Role role) {
        return Objects.requireNonNull(readers.get(role));
    }

    /** Returns whether any of a role's terms reads the centre that its covariates come from. */
    boolean readsCentre(Role role) {
        for (Reader reader : of(role)) {
            if (reader.reading() != Reading.NOT_AT_ALL) {
                return true;
            }
        }
        return false;
    }

    /** Returns the sum of a role's terms for the life as it stands. */
    double sum(Role role, Life life, int t) {
        double sum = 0;
        for (Reader reader : of(role)) {
            sum += term(reader.factor(), life, t);
        }
        return sum;
    }

    /** Adds the records' or the carcass's terms of session {@code t}, with the centre of that session at each node. */
    void addRecords(Role role, Life.Draft life, int t, NodeLattice lattice, NodeGrid grid, double[] logs) {
        for (Reader reader : of(role)) {
            if (reader.gridded()) {
                try {
                    ((LifeFactor.Gridded) reader.factor()).addLogDensity(life, t, grid, logs);
                } catch (ArithmeticException e) {
                    addByNode(reader.factor(), false, life, t, t, lattice, grid.whole(), new double[lattice.size()]);
                    throw e;
                }
            } else {
                addByNode(
                        reader.factor(),
                        role == Role.RECORD && reader.reading() == Reading.BY_CELL,
                        life,
                        t,
                        t,
                        lattice,
                        grid,
                        logs);
            }
        }
    }

    /** Adds a role's terms of session {@code t}, with the centre of session {@code from} at each node. */
    void add(Role role, Life.Draft life, int t, int from, NodeLattice lattice, NodeGrid grid, double[] logs) {
        for (Reader reader : of(role)) {
            if (reader.reading() != Reading.NOT_AT_ALL) {
                addByNode(reader.factor(), reader.reading() == Reading.BY_CELL, life, t, from, lattice, grid, logs);
                continue;
            }
            double term = term(reader.factor(), life, t);
            for (int k = 0; term != 0 && k < grid.size(); k++) {
                logs[k] += term;
            }
        }
    }

    private double term(LifeFactor factor, Life life, int t) {
        double term = factor.logDensity(life, t);
        if (Double.isNaN(term)) {
            // The chain stops the run when it meets this term, and names the plugin at fault.
            chain.logDensity(factor.role(), life, t);
            throw new IllegalStateException(factor.getClass().getName() + " gave NaN as a log density");
        }
        return term;
    }

    private void addByNode(
            LifeFactor factor,
            boolean alikeInCell,
            Life.Draft life,
            int t,
            int from,
            NodeLattice lattice,
            NodeGrid grid,
            double[] logs) {
        if (alikeInCell && byCell.length < lattice.habitat().cells()) {
            byCell = new double[lattice.habitat().cells()];
            cellStamps = new int[byCell.length];
        }
        stamp++;
        for (int row = 0, k = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++, k++) {
                int node = grid.node(column, row);
                if (!lattice.isActive(node)) {
                    logs[k] = Double.NEGATIVE_INFINITY;
                } else if (alikeInCell && cellStamps[lattice.cell(node)] == stamp) {
                    logs[k] += byCell[lattice.cell(node)];
                } else {
                    life.setCentre(from, grid.x(column), grid.y(row));
                    double term = term(factor, life, t);
                    logs[k] += term;
                    if (alikeInCell) {
                        byCell[lattice.cell(node)] = term;
                        cellStamps[lattice.cell(node)] = stamp;
                    }
                }
            }
        }
    }
}
