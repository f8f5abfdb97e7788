package scr.core.engine;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import scr.api.data.Habitat;
import scr.api.model.Animal;
import scr.api.model.Life;
import scr.api.model.Role;
import scr.api.model.Sighting;

/**
 * The one implementation of {@link Life}, for slots and drafts alike.
 *
 * <p>It also holds the life's own log density terms. NaN marks a term that is not known, and every setter forgets
 * the terms that it may alter, so no sampler has to.
 */
public final class LifeState implements Life.Draft {
    private final LifeSlots lifeSlots;
    private final Habitat habitat;
    private final int width;
    private final int firstRecord;
    private final double[] places;
    private final int[] cells;
    private final double[] terms;
    private final double[] traits;
    private Animal animal;
    private int slot;
    private int opens;
    private int closes;
    private int entry = NEVER;
    private int last = -1;
    private int cause;
    private int firstCentre;
    private int lastCentre = -1;
    private boolean stepsAfterDeath;
    private int changedFrom = NEVER;
    private int changedTo = -1;

    LifeState(LifeSlots lifeSlots, int slot, Animal animal, int opens, int closes) {
        this.lifeSlots = lifeSlots;
        this.slot = slot;
        this.animal = animal;
        this.opens = opens;
        this.closes = closes;
        habitat = lifeSlots.habitat();
        width = lifeSlots.columns().size();
        firstRecord = lifeSlots.firstRecord();
        int length = closes - opens + 1;
        places = new double[2 * length];
        cells = new int[length];
        terms = new double[width * length];
        traits = new double[lifeSlots.traitCount()];
        Sighting end = animal.end();
        stepsAfterDeath = end != null && end.kind() == Sighting.Kind.DEAD && !Double.isNaN(end.x());
        forget(opens, closes);
        fitCentres();
    }

    /** Becomes a copy of another life, which must be no longer than this one can be. */
    public void copy(LifeState other) {
        if (slot != other.slot || animal != other.animal) {
            slot = other.slot;
            animal = other.animal;
        }
        opens = other.opens;
        closes = other.closes;
        stepsAfterDeath = other.stepsAfterDeath;
        copyState(other, opens, closes);
        changedFrom = NEVER;
        changedTo = -1;
    }

    /** Takes the state of a draft of this life, which differs from it only between two sessions. */
    void copyState(LifeState other, int from, int to) {
        entry = other.entry;
        last = other.last;
        cause = other.cause;
        firstCentre = other.firstCentre;
        lastCentre = other.lastCentre;
        int first = from - opens;
        int end = to - opens + 1;
        // These arrays are a few elements long, where a loop beats System.arraycopy.
        for (int k = first; k < end; k++) {
            places[2 * k] = other.places[2 * k];
            places[2 * k + 1] = other.places[2 * k + 1];
            cells[k] = other.cells[k];
        }
        System.arraycopy(other.terms, first * width, terms, first * width, (end - first) * width);
        for (int k = 0; k < traits.length; k++) {
            traits[k] = other.traits[k];
        }
    }

    void moveTo(int newSlot) {
        slot = newSlot;
    }

    /** Makes it a life that never enters, whose window is as long as before and opens in session {@code t}. */
    void clear(Animal nobody, int t) {
        animal = nobody;
        closes += t - opens;
        opens = t;
        entry = NEVER;
        last = -1;
        cause = 0;
        stepsAfterDeath = false;
        forget(opens, closes);
        fitCentres();
    }

    /** Gives it an empty record to simulate into, and a centre after death in case its carcass is found. */
    void blank(String id) {
        animal = new Animal(id);
        stepsAfterDeath = true;
        fitCentres();
    }

    @Override
    public void setSpan(int newEntry, int newLast, int newCause) {
        if (newEntry != entry) {
            int from = Math.min(entry, newEntry);
            // Centres come and go with a life that never enters.
            boolean whole = entry == NEVER || newEntry == NEVER;
            int to = Math.max(entry, newEntry);
            forget(whole ? opens : from, whole ? closes : to - 1);
            forgetAllButRecords(from - 1);
            forgetAllButRecords(to);
        }
        if (newLast != last || newCause != cause) {
            forgetAllButRecords(Math.min(last, newLast));
            forget(Math.min(last, newLast) + 1, Math.max(last, newLast) + 1);
        }
        entry = newEntry;
        last = newLast;
        cause = newCause;
        fitCentres();
    }

    private void fitCentres() {
        firstCentre = firstCentre(lifeSlots.startsAtEntry());
        lastCentre = lastCentre(lifeSlots.isEntryPlaced());
    }

    int firstCentre(boolean startsAtEntry) {
        return startsAtEntry && entry != NEVER ? entry : opens;
    }

    int lastCentre(boolean entryPlaced) {
        if (entry == NEVER) {
            return entryPlaced ? closes - 1 : -1;
        }
        return stepsAfterDeath && last < closes ? last + 1 : last;
    }

    @Override
    public void setCentre(int t, double x, double y) {
        int k = t - opens;
        places[2 * k] = x;
        places[2 * k + 1] = y;
        int cell = habitat.cellAt(x, y);
        // Outside, the nearest cell is looked up only if it is asked for.
        cells[k] = cell >= 0 ? cell : -1;
        forget(t, t);
        forgetAllButRecords(t + 1);
    }

    @Override
    public void setTrait(int index, double value) {
        if (traits[index] != value) {
            traits[index] = value;
            forget(opens, closes);
        }
    }

    private void forget(int from, int to) {
        int first = Math.max(from, opens);
        int end = Math.min(to, closes);
        for (int k = (first - opens) * width; k < (end - opens + 1) * width; k++) {
            terms[k] = Double.NaN;
        }
        changedFrom = Math.min(changedFrom, first);
        changedTo = Math.max(changedTo, end);
    }

    /** A session's records are its most expensive terms, and nothing that happens in another session alters them. */
    private void forgetAllButRecords(int t) {
        if (t >= opens && t <= closes) {
            for (int k = 0; k < firstRecord; k++) {
                terms[(t - opens) * width + k] = Double.NaN;
            }
            changedFrom = Math.min(changedFrom, t);
            changedTo = Math.max(changedTo, t);
        }
    }

    /** Forgets one factor's terms. */
    void forgetTerms(int column) {
        for (int k = column; k < (closes - opens + 1) * width; k += width) {
            terms[k] = Double.NaN;
        }
    }

    double term(int column, int t) {
        return terms[(t - opens) * width + column];
    }

    void setTerm(int column, int t, double value) {
        terms[(t - opens) * width + column] = value;
    }

    /** Returns the first session whose terms may differ from those of the life that this was copied from. */
    int changedFrom() {
        return changedFrom;
    }

    /** Returns the last such session. */
    int changedTo() {
        return changedTo;
    }

    boolean hasTraitsOf(LifeState other) {
        return traits.length == 0 || Arrays.equals(traits, other.traits);
    }

    /** Returns the first session for which a factor in this role is asked. */
    public int firstTerm(Role role) {
        if (role == Role.RECORD || role == Role.SURVIVAL) {
            return entry;
        }
        if (role == Role.PLACE) {
            return firstCentre;
        }
        return role == Role.RECOVERY ? last + 1 : opens;
    }

    /** Returns the last session for which a factor in this role is asked. */
    public int lastTerm(Role role) {
        if (role == Role.RECORD) {
            return last;
        }
        if (role == Role.PLACE) {
            return lastCentre;
        }
        if (role == Role.SURVIVAL) {
            return Math.min(last, closes - 1);
        }
        if (role == Role.ENTRY) {
            return Math.min(entry, closes);
        }
        if (role == Role.RECOVERY) {
            return dies() ? last + 1 : -1;
        }
        return role == Role.TRAIT ? opens : closes;
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(entry);
        out.writeInt(last);
        out.writeInt(cause);
        for (int t = firstCentre; t <= lastCentre; t++) {
            out.writeDouble(x(t));
            out.writeDouble(y(t));
        }
        for (double trait : traits) {
            out.writeDouble(trait);
        }
    }

    /** Takes the span, centres and traits of a life from this model or from one with the same parts. */
    public void become(Life other) {
        setSpan(other.entry(), Math.min(other.last(), closes), other.last() < closes ? other.cause() : 0);
        for (int t = firstCentre; t <= lastCentre; t++) {
            if (other.hasCentre(t)) {
                setCentre(t, other.x(t), other.y(t));
            }
        }
        for (int k = 0; k < traits.length; k++) {
            setTrait(k, other.trait(k));
        }
    }

    @Override
    public int slot() {
        return slot;
    }

    @Override
    public Animal animal() {
        return animal;
    }

    @Override
    public int opens() {
        return opens;
    }

    @Override
    public int closes() {
        return closes;
    }

    @Override
    public int entry() {
        return entry;
    }

    @Override
    public int last() {
        return last;
    }

    @Override
    public int cause() {
        return cause;
    }

    @Override
    public int firstCentre() {
        return firstCentre;
    }

    @Override
    public int lastCentre() {
        return lastCentre;
    }

    @Override
    public double x(int t) {
        return places[2 * (t - opens)];
    }

    @Override
    public double y(int t) {
        return places[2 * (t - opens) + 1];
    }

    @Override
    public int cell(int t) {
        int cell = cells[t - opens];
        if (cell == -1) {
            cell = -2 - habitat.nearestCell(x(t), y(t));
            cells[t - opens] = cell;
        }
        return cell >= 0 ? cell : -2 - cell;
    }

    @Override
    public boolean isInside(int t) {
        return cells[t - opens] >= 0;
    }

    @Override
    public double trait(int index) {
        return traits[index];
    }
}
