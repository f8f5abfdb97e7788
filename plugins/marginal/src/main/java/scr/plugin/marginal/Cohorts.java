package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import scr.api.data.Habitat;
import scr.api.model.Animal;

/** The lattices and cohorts of one integral, each created when it is first asked for. */
final class Cohorts {
    private final ModelStructure model;
    private final Resolution resolution;
    private final TraitNodes traits;
    private final Map<Integer, NodeLattice> lattices = new HashMap<>();
    private final Map<Key, Cohort> byKey = new HashMap<>();
    private final List<Cohort> all = new ArrayList<>();

    private record Key(NodeLattice lattice, List<TraitNodes.Choice> choices, int opens) {}

    Cohorts(ModelStructure model, Resolution resolution) {
        this.model = model;
        this.resolution = resolution;
        traits = new TraitNodes(model.chain().traits(), resolution.order());
    }

    TraitNodes traits() {
        return traits;
    }

    /** Returns the lattice over the whole habitat of the lives that open in a session. */
    NodeLattice lattice(int opens) {
        Habitat habitat = model.habitat(opens);
        return lattices.computeIfAbsent(
                model.chain().habitat().isBySession() ? opens : 0,
                key -> new NodeLattice(
                        habitat, resolution, NodeLattice.extent(habitat, resolution.margin()), model.isOpen()));
    }

    /** Returns the cohorts that an animal could be of. */
    List<Cohort> of(Animal animal, int opens, NodeLattice lattice) {
        return traits.classesOf(animal).stream()
                .map(choices -> byKey.computeIfAbsent(new Key(lattice, choices, opens), key -> {
                    all.add(new Cohort(model, lattice, traits, choices, opens, resolution.order()));
                    return all.get(all.size() - 1);
                }))
                .toList();
    }

    void update() {
        for (int k = 0; k < all.size(); k++) {
            all.get(k).update();
        }
    }
}
