package scr.plugin.habitat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import scr.api.data.Column;
import scr.api.data.Habitat;
import scr.support.model.Lattice;

/** A habitat held as two arrays of integers: four bytes for each cell of the lattice and for each of the habitat. */
final class LatticeHabitat implements Habitat {
    private final int columns;
    private final int rows;
    private final double xMin;
    private final double yMin;
    private final double xMax;
    private final double yMax;
    private final double cellWidth;
    private final double cellHeight;
    private final double columnsPerUnit;
    private final double rowsPerUnit;
    private final int[] cellByPosition;
    private final int[] positionByCell;
    private final Map<String, HabitatCovariate> layers;
    private final String units;
    private final Optional<String> referenceSystem;
    private final Supplier<EdgeCellIndex> edge = new Lazy<>(() -> new EdgeCellIndex(this));

    LatticeHabitat(
            Lattice lattice,
            BitSet mask,
            Map<String, HabitatCovariate> layers,
            String units,
            Optional<String> referenceSystem) {
        columns = lattice.columns();
        rows = lattice.rows();
        xMin = lattice.bounds().xMin();
        yMin = lattice.bounds().yMin();
        xMax = lattice.bounds().xMax();
        yMax = lattice.bounds().yMax();
        cellWidth = lattice.cellWidth();
        cellHeight = lattice.cellHeight();
        columnsPerUnit = 1 / cellWidth;
        rowsPerUnit = 1 / cellHeight;
        positionByCell = mask.stream().toArray();
        cellByPosition = new int[columns * rows];
        Arrays.fill(cellByPosition, -1);
        for (int cell = 0; cell < positionByCell.length; cell++) {
            cellByPosition[positionByCell[cell]] = cell;
        }
        this.layers = new LinkedHashMap<>(layers);
        this.units = units;
        this.referenceSystem = referenceSystem;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public double cellWidth() {
        return cellWidth;
    }

    @Override
    public double cellHeight() {
        return cellHeight;
    }

    @Override
    public double xMin() {
        return xMin;
    }

    @Override
    public double yMin() {
        return yMin;
    }

    @Override
    public double xMax() {
        return xMax;
    }

    @Override
    public double yMax() {
        return yMax;
    }

    @Override
    public int cells() {
        return positionByCell.length;
    }

    @Override
    public int cell(int column, int row) {
        return column >= 0 && column < columns && row >= 0 && row < rows ? cellByPosition[row * columns + column] : -1;
    }

    @Override
    public int cellAt(double x, double y) {
        return x >= xMin && x <= xMax && y >= yMin && y <= yMax ? clampedCell(x, y) : -1;
    }

    @Override
    public int nearestCell(double x, double y) {
        int cell = clampedCell(x, y);
        return cell >= 0 ? cell : edge.get().nearest(x, y);
    }

    private int clampedCell(double x, double y) {
        int column = Math.max(0, Math.min(columns - 1, (int) ((x - xMin) * columnsPerUnit)));
        int row = Math.max(0, Math.min(rows - 1, (int) ((y - yMin) * rowsPerUnit)));
        return cellByPosition[row * columns + column];
    }

    @Override
    public int column(int cell) {
        return positionByCell[cell] % columns;
    }

    @Override
    public int row(int cell) {
        return positionByCell[cell] / columns;
    }

    @Override
    public String units() {
        return units;
    }

    @Override
    public Optional<String> referenceSystem() {
        return referenceSystem;
    }

    @Override
    public List<String> covariateNames() {
        return List.copyOf(layers.keySet());
    }

    @Override
    public Column covariate(String name) {
        return layer(name).values().get();
    }

    @Override
    public boolean changesBySession(String name) {
        return !layer(name).sessions().isEmpty();
    }

    @Override
    public int covariateRow(String name, int cell, String session) {
        return layer(name).block(name, session) * cells() + cell;
    }

    HabitatCovariate layer(String name) {
        HabitatCovariate layer = layers.get(name);
        if (layer == null) {
            throw new IllegalArgumentException("'" + name + "' is not one of " + layers.keySet());
        }
        return layer;
    }
}
