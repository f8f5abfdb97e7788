package scr.plugin.marginal;

import java.util.Arrays;
import java.util.stream.IntStream;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/** Quadrature nodes over a habitat or a part of one, and how they relate to its cells. */
final class NodeLattice {
    private final Habitat habitat;
    private final NodeAxis across;
    private final NodeAxis along;
    private final NodeGrid grid;
    private final boolean merged;
    private final int[] nearest;
    private final boolean[] active;
    private final int[] pieceCells;
    private final int[] firstPieces;
    private final double[] habitatAreas;
    private final double[] ones;

    /**
     * Covers a rectangle.
     *
     * @param open whether centres can lie outside the habitat
     */
    NodeLattice(Habitat habitat, Resolution resolution, Bounds area, boolean open) {
        this.habitat = habitat;
        across =
                new NodeAxis(habitat.xMin(), habitat.cellWidth(), resolution, area.xMin(), area.xMax(), NodeGrid.BLOCK);
        along = new NodeAxis(habitat.yMin(), habitat.cellHeight(), resolution, area.yMin(), area.yMax(), 1);
        grid = new NodeGrid(across.places(), along.places());
        merged = resolution.merged() > 1;
        nearest = new int[grid.size()];
        Arrays.fill(nearest, -1);
        active = new boolean[grid.size()];
        Arrays.fill(active, open);
        ones = new double[grid.size()];
        Arrays.fill(ones, 1);
        int side = resolution.merged();
        IntStream.Builder cells = IntStream.builder();
        firstPieces = new int[active.length + 1];
        habitatAreas = new double[active.length];
        for (int node = 0; node < active.length; node++) {
            firstPieces[node + 1] = firstPieces[node];
            for (int k = 0; k < side * side; k++) {
                int row = k / side;
                int cell = habitat.cellAt(
                        x(node) + (k % side - (side - 1) / 2.0) * habitat.cellWidth(),
                        y(node) + (row - (side - 1) / 2.0) * habitat.cellHeight());
                if (cell >= 0) {
                    cells.add(cell);
                    firstPieces[node + 1]++;
                    habitatAreas[node] += merged ? habitat.cellArea() : area(node);
                    active[node] = true;
                    nearest[node] = cell;
                }
            }
        }
        pieceCells = cells.build().toArray();
    }

    /** Returns the rectangle within which a habitat's centres are followed. */
    static Bounds extent(Habitat habitat, double margin) {
        return new Bounds(
                habitat.xMin() - margin, habitat.yMin() - margin, habitat.xMax() + margin, habitat.yMax() + margin);
    }

    Habitat habitat() {
        return habitat;
    }

    NodeGrid grid() {
        return grid;
    }

    NodeAxis across() {
        return across;
    }

    NodeAxis along() {
        return along;
    }

    int size() {
        return active.length;
    }

    /** Returns a 1 for each node. The caller must not change them. */
    double[] ones() {
        return ones;
    }

    /** Returns whether a node stands for several cells. */
    boolean isMerged() {
        return merged;
    }

    double x(int node) {
        return across.place(node % across.size());
    }

    double y(int node) {
        return along.place(node / across.size());
    }

    double area(int node) {
        return across.width(node % across.size()) * along.width(node / across.size());
    }

    /** Returns whether a centre can lie in a node's box. */
    boolean isActive(int node) {
        return active[node];
    }

    /** Returns a cell of the node's box, or else the nearest. */
    int cell(int node) {
        if (nearest[node] < 0) {
            nearest[node] = habitat.nearestCell(x(node), y(node));
        }
        return nearest[node];
    }

    /** Returns the number of pieces: the overlaps of one node's box and one habitat cell. */
    int pieces() {
        return pieceCells.length;
    }

    int pieceCell(int piece) {
        return pieceCells[piece];
    }

    /** Returns a node's first piece; its last is the one before the next node's first. */
    int firstPiece(int node) {
        return firstPieces[node];
    }

    /** Returns the area of habitat in each node's box. The caller must not change the array. */
    double[] habitatAreas() {
        return habitatAreas;
    }

    /** Writes the probability of each node's box, from that of each cell. */
    void gather(double[] shares, double[] masses) {
        double perCell = 1 / habitat.cellArea();
        for (int node = 0; node < masses.length; node++) {
            double sum = 0;
            for (int piece = firstPieces[node]; piece < firstPieces[node + 1]; piece++) {
                sum += shares[pieceCells[piece]];
            }
            masses[node] = NodeTerms.flushed(merged ? sum : sum * habitatAreas[node] * perCell);
        }
    }

    /** Puts a centre at a node, or if that is not habitat, in a cell of its box that is. */
    void place(Life.Draft life, int t, int node) {
        life.setCentre(t, x(node), y(node));
        if (!life.isInside(t) && habitatAreas[node] > 0) {
            life.setCentre(t, habitat.x(cell(node)), habitat.y(cell(node)));
        }
    }

    /** Returns the least window that covers a rectangle and has whole blocks of columns. */
    NodeGrid window(Bounds area) {
        int firstColumn = across.boxOf(area.xMin());
        int needed = across.boxOf(area.xMax()) + 1 - firstColumn;
        int columns = (needed + NodeGrid.BLOCK - 1) / NodeGrid.BLOCK * NodeGrid.BLOCK;
        int firstRow = along.boxOf(area.yMin());
        return grid.window(
                Math.max(0, Math.min(across.size() - columns, firstColumn - (columns - needed) / 2)),
                firstRow,
                columns,
                along.boxOf(area.yMax()) + 1 - firstRow);
    }
}
