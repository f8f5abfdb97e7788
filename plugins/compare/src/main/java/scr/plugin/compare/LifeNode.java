package scr.plugin.compare;

import scr.api.model.Life;

/** One life at which an integral is evaluated, stored compactly. */
final class LifeNode {
    private final int entry;
    private final int last;
    private final int cause;
    private final int traits;

    /** The traits, then x and y of each centre. */
    private final double[] values;

    LifeNode(Life life, int traits) {
        entry = life.entry();
        last = life.last();
        cause = life.cause();
        this.traits = traits;
        values = new double[traits + 2 * (life.lastCentre() - life.firstCentre() + 1)];
        int k = 0;
        for (; k < traits; k++) {
            values[k] = life.trait(k);
        }
        for (int t = life.firstCentre(); t <= life.lastCentre(); t++) {
            values[k++] = life.x(t);
            values[k++] = life.y(t);
        }
    }

    /** Makes a draft of the same individual this life. */
    void restore(Life.Draft life) {
        life.setSpan(entry, last, cause);
        int k = 0;
        for (; k < traits; k++) {
            life.setTrait(k, values[k]);
        }
        for (int t = life.firstCentre(); t <= life.lastCentre(); t++, k += 2) {
            life.setCentre(t, values[k], values[k + 1]);
        }
    }

    int entry() {
        return entry;
    }

    int last() {
        return last;
    }

    int cause() {
        return cause;
    }
}
