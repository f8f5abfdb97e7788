package scr.core.engine;

import java.io.DataInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Link;

/** Reads stored states into a model by name, whatever order its parameters, traits and causes now have. */
public final class StateReader {
    private final Model model;
    private final StateLayout stored;
    private final Location source;
    private final int[] parameters;
    private final int[] traits;
    private final int[] causes;

    /**
     * Matches a layout with a model.
     *
     * @throws InputException at {@code source} if the states lack something that the model needs
     */
    public StateReader(StateLayout stored, Model model, Location source) {
        this.model = model;
        this.stored = stored;
        this.source = source;
        StateLayout current = StateLayout.of(model);
        require(stored.sessions().equals(current.sessions()), "other sessions");
        require(stored.seen().equals(current.seen()) && stored.lives() == current.lives(), "other individuals");
        require(Set.copyOf(stored.traits()).equals(Set.copyOf(current.traits())), "other traits");
        require(current.causes().containsAll(stored.causes()), "other causes of death");
        Set<String> held = Set.copyOf(stored.parameters());
        for (Variable variable : model.variables()) {
            require(variable.isFixed() || held.contains(variable.name()), "a further parameter, " + variable.name());
        }
        parameters = indices(stored.parameters(), current.parameters());
        traits = indices(stored.traits(), current.traits());
        causes = indices(stored.causes(), current.causes());
    }

    private void require(boolean condition, String difference) {
        if (!condition) {
            throw InputException.at(
                    source,
                    "With the plugins now loaded the model has " + difference
                            + ", so the stored states cannot be read.",
                    "Use the versions listed in run.json, or start a new fit.");
        }
    }

    /** Returns where each stored name now stands, or -1. */
    private static int[] indices(List<String> stored, List<String> current) {
        if (stored.equals(current)) {
            return IntStream.range(0, stored.size()).toArray();
        }
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, current.size()).forEach(k -> places.put(current.get(k), k));
        return stored.stream().mapToInt(name -> places.getOrDefault(name, -1)).toArray();
    }

    /** Reads one state. The caller then refreshes the chain. */
    void read(DataInput in) throws IOException {
        require(in.readInt() == parameters.length, "other parameters");
        int lives = in.readInt();
        if (model.lives().isUnbounded()) {
            model.lives().unseenSlots().reset(lives - model.lives().seen());
        }
        require(lives == model.lives().size(), "other individuals");
        for (int k = 0; k < parameters.length; k++) {
            double linked = in.readDouble();
            Variable variable = parameters[k] < 0 ? null : model.variables().get(parameters[k]);
            if (variable != null && !variable.isFixed()) {
                Link link = Link.valueOf(stored.links().get(k));
                variable.set(link == variable.link() ? linked : variable.link().apply(link.inverse(linked)));
            }
        }
        for (LifeState life : model.lives().states()) {
            read(life, in);
        }
    }

    private void read(LifeState life, DataInput in) throws IOException {
        int entry = in.readInt();
        int last = in.readInt();
        int cause = in.readInt();
        if (model.lives().isUnbounded() && !life.animal().isSeen()) {
            model.lives().unseenSlots().open(life, entry);
        }
        life.setSpan(entry, last, causes.length > 0 && last >= 0 && last < life.closes() ? causes[cause] : 0);
        int first = life.firstCentre(stored.startsAtEntry());
        int end = life.lastCentre(stored.entryPlaced());
        for (int t = first; t <= end; t++) {
            life.setCentre(t, in.readDouble(), in.readDouble());
        }
        // Centres from before entry that were not stored need only be possible: the next sweep redraws them.
        Habitat habitat = model.habitat();
        int cell = life.slot() % habitat.cells();
        for (int t = life.firstCentre(); t <= life.lastCentre() && (t < first || first > end); t++) {
            life.setCentre(
                    t, first > end ? habitat.x(cell) : life.x(first), first > end ? habitat.y(cell) : life.y(first));
        }
        for (int trait : traits) {
            life.setTrait(trait, in.readDouble());
        }
    }
}
