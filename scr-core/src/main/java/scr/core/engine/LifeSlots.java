package scr.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Animal;
import scr.api.model.Factor;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Lives;
import scr.api.model.Population;
import scr.api.model.Recruitment;
import scr.api.model.Role;
import scr.api.model.Sighting;

/** The one implementation of {@link Lives}: the slots, and the count alive in each session. */
public final class LifeSlots implements Lives {
    private final Habitat habitat;
    private final int[] alive;
    private LifeState[] states = {};
    private List<LifeFactor> factors = List.of();
    private int firstRecord;
    private int seen;
    private int spare;
    private int traitCount;
    private boolean entryPlaced;
    private boolean startsAtEntry;
    private long version;
    private @Nullable UnseenSlots unseenSlots;

    LifeSlots(Habitat habitat, int sessions) {
        this.habitat = habitat;
        alive = new int[sessions];
    }

    void reserve(int slots) {
        spare = slots;
    }

    void enrol(Population population, List<Animal> animals, int traits, List<Factor> all) {
        factors = all.stream()
                .filter(LifeFactor.class::isInstance)
                .map(LifeFactor.class::cast)
                .sorted(Comparator.comparing(factor -> factor.role() == Role.RECORD))
                .toList();
        firstRecord = factors.size() - factors(Role.RECORD).size();
        traitCount = traits;
        entryPlaced = population.recruitment().map(Recruitment::dependsOnPlace).orElse(false);
        startsAtEntry = (population.isUnbounded() || population.movement().startsAtEntry()) && !entryPlaced;
        unseenSlots =
                population.isUnbounded() ? new UnseenSlots(this, alive.length, population.separatesSessions()) : null;
        IdentityHashMap<Animal, int[]> windows = new IdentityHashMap<>();
        List<int[]> unseen = new ArrayList<>();
        population.enrol(new Population.Roster() {
            @Override
            public List<Animal> seen() {
                return Collections.unmodifiableList(animals);
            }

            @Override
            public void add(Animal animal, int opens, int closes) {
                Sighting end = animal.end();
                boolean removed = end != null && end.kind() == Sighting.Kind.REMOVED;
                windows.put(animal, new int[] {opens, removed ? animal.lastAlive() : closes});
            }

            @Override
            public void addUnseen(int count, int opens, int closes) {
                unseen.addAll(Collections.nCopies(count, new int[] {opens, closes}));
            }
        });
        unseen.addAll(Collections.nCopies(spare, new int[] {0, alive.length - 1}));
        List<LifeState> slots = new ArrayList<>();
        for (Animal animal : animals) {
            int[] window = windows.get(animal);
            if (window == null) {
                throw new PluginFault(population, "left out the seen individual '" + animal.id() + "'");
            }
            slots.add(new LifeState(this, slots.size(), animal, window[0], window[1]));
        }
        seen = slots.size();
        Animal nobody = new Animal("");
        for (int[] window : unseen) {
            slots.add(new LifeState(this, slots.size(), nobody, window[0], window[1]));
        }
        states = slots.toArray(new LifeState[0]);
    }

    /** Puts a draft in its slot. */
    void replace(LifeState draft) {
        LifeState life = states[draft.slot()];
        if (life.entry() != draft.entry() || life.last() != draft.last()) {
            count(life, -1);
            count(draft, 1);
            if (unseenSlots != null && draft.entry() == Life.NEVER) {
                unseenSlots.vacate(life);
            }
        }
        life.copyState(draft, draft.changedFrom(), draft.changedTo());
        version++;
    }

    /** Puts the object itself in its slot, for a moment, and returns the one that was there. */
    LifeState swap(LifeState life) {
        LifeState held = states[life.slot()];
        count(held, -1);
        count(life, 1);
        states[life.slot()] = life;
        version++;
        return held;
    }

    /** Counts again, after the lives were set directly. */
    public void recount() {
        Arrays.fill(alive, 0);
        for (LifeState life : states) {
            count(life, 1);
        }
        version++;
    }

    private void count(LifeState life, int sign) {
        for (int t = life.entry(); t <= life.last(); t++) {
            alive[t] += sign;
        }
    }

    /** Returns the slots that come and go; there are such only if the population is unbounded. */
    UnseenSlots unseenSlots() {
        return Objects.requireNonNull(unseenSlots, "the population has a fixed number of individuals");
    }

    boolean isUnbounded() {
        return unseenSlots != null;
    }

    void setStates(LifeState[] next) {
        states = next;
        version++;
    }

    LifeState[] states() {
        return states;
    }

    Habitat habitat() {
        return habitat;
    }

    /** Returns the life factors in the order in which a life keeps their terms: the records come last. */
    List<LifeFactor> columns() {
        return factors;
    }

    int firstRecord() {
        return firstRecord;
    }

    int traitCount() {
        return traitCount;
    }

    boolean isEntryPlaced() {
        return entryPlaced;
    }

    boolean startsAtEntry() {
        return startsAtEntry;
    }

    @Override
    public int size() {
        return states.length;
    }

    @Override
    public int seen() {
        return seen;
    }

    @Override
    public LifeState get(int slot) {
        return states[slot];
    }

    @Override
    public int alive(int t) {
        return alive[t];
    }

    @Override
    public long version() {
        return version;
    }

    @Override
    public LifeState probe() {
        return probe(0, alive.length - 1);
    }

    @Override
    public LifeState probe(int opens, int closes) {
        return new LifeState(this, -1, new Animal(""), opens, closes);
    }

    @Override
    public List<LifeFactor> factors(Role role) {
        return factors.stream().filter(factor -> factor.role() == role).toList();
    }

    @Override
    public LifeState standIn(int slot) {
        return new LifeState(this, slot, new Animal(""), 0, alive.length - 1);
    }

    @Override
    public Life copy(Life life) {
        LifeState copy = new LifeState(this, life.slot(), life.animal(), life.opens(), life.closes());
        copy.copy((LifeState) life);
        return copy;
    }
}
