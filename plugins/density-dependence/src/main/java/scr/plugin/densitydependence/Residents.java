package scr.plugin.densitydependence;

import java.util.Arrays;

/** Which lives have their centres in each cell in one session: a linked list for each cell, held in arrays. */
final class Residents {
    /** No cell, or the end of a list. */
    static final int NONE = -1;

    private final int[] first;
    private final int[] next;
    private final int[] previous;
    private final int[] cells;

    Residents(int cellCount, int slots) {
        first = new int[cellCount];
        next = new int[slots];
        previous = new int[slots];
        cells = new int[slots];
        Arrays.fill(first, NONE);
        Arrays.fill(cells, NONE);
    }

    int cell(int slot) {
        return cells[slot];
    }

    int first(int cell) {
        return cell == NONE ? NONE : first[cell];
    }

    int next(int slot) {
        return next[slot];
    }

    /** Moves a life to a cell, or to {@link #NONE}. */
    void move(int slot, int cell) {
        int from = cells[slot];
        if (from == cell) {
            return;
        }
        if (from != NONE) {
            if (previous[slot] == NONE) {
                first[from] = next[slot];
            } else {
                next[previous[slot]] = next[slot];
            }
            if (next[slot] != NONE) {
                previous[next[slot]] = previous[slot];
            }
        }
        cells[slot] = cell;
        if (cell != NONE) {
            previous[slot] = NONE;
            next[slot] = first[cell];
            if (first[cell] != NONE) {
                previous[first[cell]] = slot;
            }
            first[cell] = slot;
        }
    }
}
