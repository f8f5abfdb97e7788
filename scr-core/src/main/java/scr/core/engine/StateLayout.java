package scr.core.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import scr.api.model.Survival;
import scr.api.model.Trait;

/**
 * What each value of a stored state is. A state holds each parameter on its link scale, and then for each life its
 * entry, last session, cause of death, centres and traits.
 *
 * @param parameters their names, in the order stored
 * @param links the name of each one's link
 * @param traits their names, in the order stored
 * @param causes the causes of death, by index
 * @param sessions their labels
 * @param seen the ID of each seen life, with the session in which it opens
 * @param lives how many lives there are, seen or not; -1 if each state has its own number
 * @param startsAtEntry whether centres before entry are left out
 * @param entryPlaced whether a life that never enters has centres
 */
public record StateLayout(
        List<String> parameters,
        List<String> links,
        List<String> traits,
        List<String> causes,
        List<String> sessions,
        List<String> seen,
        int lives,
        boolean startsAtEntry,
        boolean entryPlaced) {

    /** Returns the layout in which a model writes its states. */
    public static StateLayout of(Model model) {
        return of(model, model.variables());
    }

    /**
     * Returns the layout of states from release 0.1.0, which named nothing. It did list the priors in the order of
     * their parameters; all else is taken to be as it is now.
     *
     * @param priors the keys of that list, each a name or a link around one
     */
    public static StateLayout ofUnnamed(Model model, List<String> priors) {
        Map<String, Variable> byName = new HashMap<>();
        model.variables().forEach(variable -> byName.put(variable.name(), variable));
        Iterator<Variable> listed = priors.stream()
                .map(key -> byName.getOrDefault(key, byName.get(key.replaceFirst("^[a-z]+\\((.*)\\)$", "$1"))))
                .filter(Objects::nonNull)
                .iterator();
        List<Variable> order = new ArrayList<>();
        for (Variable variable : model.variables()) {
            if (variable.isLatent() || listed.hasNext()) {
                order.add(variable.isLatent() ? variable : listed.next());
            }
        }
        return of(model, order);
    }

    private static StateLayout of(Model model, List<Variable> order) {
        LifeSlots lives = model.lives();
        List<Trait> traits = model.traits();
        return new StateLayout(
                order.stream().map(Variable::name).toList(),
                order.stream().map(variable -> variable.link().name()).toList(),
                IntStream.range(0, traits.size())
                        .mapToObj(k -> traits.get(k).traitName().isEmpty()
                                ? "trait " + (k + 1)
                                : traits.get(k).traitName())
                        .toList(),
                model.population().survival().map(Survival::causes).orElse(List.of()),
                IntStream.range(0, model.sessions().count())
                        .mapToObj(model.sessions()::label)
                        .toList(),
                IntStream.range(0, lives.seen())
                        .mapToObj(slot -> lives.get(slot).opens() + " "
                                + lives.get(slot).animal().id())
                        .toList(),
                lives.isUnbounded() ? -1 : lives.size(),
                lives.startsAtEntry(),
                lives.isEntryPlaced());
    }

    /** Writes it. */
    public void save(DataOutput out) throws IOException {
        for (List<String> names : List.of(parameters, links, traits, causes, sessions, seen)) {
            out.writeInt(names.size());
            for (String name : names) {
                // A user's label may be too long for writeUTF.
                out.writeInt(name.length());
                out.writeChars(name);
            }
        }
        out.writeInt(lives);
        out.writeBoolean(startsAtEntry);
        out.writeBoolean(entryPlaced);
    }

    /** Reads what {@link #save} wrote. */
    public static StateLayout restore(DataInput in) throws IOException {
        return new StateLayout(
                names(in),
                names(in),
                names(in),
                names(in),
                names(in),
                names(in),
                in.readInt(),
                in.readBoolean(),
                in.readBoolean());
    }

    private static List<String> names(DataInput in) throws IOException {
        List<String> names = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            char[] name = new char[in.readInt()];
            for (int k = 0; k < name.length; k++) {
                name[k] = in.readChar();
            }
            names.add(new String(name));
        }
        return List.copyOf(names);
    }
}
