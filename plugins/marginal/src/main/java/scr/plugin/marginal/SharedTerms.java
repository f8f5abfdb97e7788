package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.Habitat;
import scr.api.model.Animal;
import scr.api.model.Covariate;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Point;
import scr.api.model.Role;
import scr.api.model.Sighting;

/**
 * Which of each seen animal's terms are those of an unseen animal. A factor may read the record in any way, so this is
 * found by comparing terms, at parameters of which none is 0. It is immutable once built.
 */
final class SharedTerms {
    private static final int MOST_PLACES = 6;

    private final int[] lastOwn;
    private final boolean[][] ownRecords;
    private final int[][] kinds;
    private boolean readsLaterRecords;

    SharedTerms(ModelStructure model) {
        Lives lives = model.lives();
        lastOwn = new int[lives.seen()];
        ownRecords = new boolean[lives.seen()][model.sessions()];
        kinds = new int[lives.seen()][model.sessions()];
        TraitNodes traits = new TraitNodes(model.chain().traits(), 2);
        Map<List<Double>, Integer> known = new HashMap<>();
        for (int slot = 0; slot < lives.seen(); slot++) {
            Life life = lives.get(slot);
            lastOwn[slot] = life.animal().lastAlive();
            life.animal().sightings().stream()
                    .filter(sighting -> sighting.kind() != Sighting.Kind.DEAD)
                    .forEach(sighting -> ownRecords[life.slot()][sighting.session()] = true);
            if (life.closes() > life.opens()) {
                compare(model, traits, life, known);
            }
        }
    }

    private void compare(ModelStructure model, TraitNodes traits, Life life, Map<List<Double>, Integer> known) {
        int slot = life.slot();
        Animal animal = life.animal();
        Life.Draft own = model.edit(life);
        // A crowd counts an animal in place of the one in its slot, which has nothing to do with its record.
        Life.Draft probe = model.chain().isCoupled() ? model.standIn(life) : model.probe(life.opens(), life.closes());
        List<double[]> places = places(model, life);
        int last = animal.end() == null ? life.closes() : animal.lastAlive();
        for (int t = life.opens(); t <= last; t++) {
            List<Double> mine = new ArrayList<>();
            List<Double> theirs = new ArrayList<>();
            for (List<TraitNodes.Choice> choices : traits.classesOf(animal)) {
                traits.assign(choices, own);
                traits.assign(choices, probe);
                ownRecords[slot][t] =
                        ownRecords[slot][t] || !records(model, own, t, places).equals(records(model, probe, t, places));
                readsLaterRecords |=
                        t <= animal.firstAlive() && !entry(model, own, t).equals(entry(model, probe, t));
                if (t < life.closes()) {
                    mine.addAll(transition(model, own, t, animal.end() == null));
                    theirs.addAll(transition(model, probe, t, animal.end() == null));
                }
            }
            int next = known.size() + 1;
            kinds[slot][t] = mine.equals(theirs) ? 0 : known.computeIfAbsent(mine, key -> next);
            readsLaterRecords |= t < animal.firstAlive() && (ownRecords[slot][t] || kinds[slot][t] > 0);
            if (animal.end() == null) {
                lastOwn[slot] = Math.max(lastOwn[slot], kinds[slot][t] > 0 ? t + 1 : ownRecords[slot][t] ? t : 0);
            }
        }
    }

    /** Returns some places of its sightings, where a response to them shows most. */
    private static List<double[]> places(ModelStructure model, Life life) {
        Habitat habitat = model.habitat(life.opens());
        return Stream.concat(
                        life.animal().sightings().stream()
                                .filter(each -> !Double.isNaN(each.x()))
                                .map(each -> List.of(each.x(), each.y())),
                        Stream.of(List.of(habitat.x(habitat.cells() / 2), habitat.y(habitat.cells() / 2))))
                .distinct()
                .limit(MOST_PLACES)
                .map(place -> new double[] {place.get(0), place.get(1)})
                .toList();
    }

    private static List<Double> records(ModelStructure model, Life.Draft life, int t, List<double[]> places) {
        List<Double> terms = new ArrayList<>();
        life.setSpan(t, t, 0);
        for (double[] place : places) {
            life.setCentre(t, place[0], place[1]);
            terms.add(model.terms().sum(Role.RECORD, life, t) + 0.0);
        }
        return terms;
    }

    private static List<Double> entry(ModelStructure model, Life.Draft life, int t) {
        Habitat habitat = model.habitat(life.opens());
        life.setSpan(t, t, 0);
        life.setCentre(Math.max(life.opens(), t - 1), habitat.x(0), habitat.y(0));
        life.setCentre(t, habitat.x(0), habitat.y(0));
        return List.of(model.terms().sum(Role.ENTRY, life, t), model.movement().logDensity(life, life.firstCentre()));
    }

    /** Returns the terms from session {@code t} to the next at a few cells, and the covariates that read the record. */
    private static List<Double> transition(ModelStructure model, Life.Draft life, int t, boolean unfound) {
        List<Double> terms = new ArrayList<>();
        Habitat habitat = model.habitat(life.opens());
        for (int cell : new int[] {habitat.cells() / 3, habitat.cells() - 1}) {
            life.setSpan(t, t + 1, 0);
            life.setCentre(t, habitat.x(cell), habitat.y(cell));
            life.setCentre(t + 1, habitat.x(cell) + (model.moves() ? habitat.cellWidth() / 3 : 0), habitat.y(cell));
            terms.add(model.terms().sum(Role.SURVIVAL, life, t));
            terms.add(model.movement().logDensity(life, t + 1));
            for (int cause = 0; cause < model.causes(); cause++) {
                life.setSpan(t, t, cause);
                terms.add(model.terms().sum(Role.SURVIVAL, life, t));
                terms.add(unfound ? model.terms().sum(Role.RECOVERY, life, t + 1) : Double.NaN);
            }
        }
        for (Covariate covariate : model.responses()) {
            terms.add(covariate.value(new Point().at(life, t)));
        }
        return terms;
    }

    /** Returns whether some term depends on a record of a later session, so that no past is shared. */
    boolean readsLaterRecords() {
        return readsLaterRecords;
    }

    static @Nullable Sighting carcass(Life life) {
        Sighting end = life.animal().end();
        return end != null && end.kind() == Sighting.Kind.DEAD ? end : null;
    }

    /** Returns the last session alive in which any of the animal's terms are its own. */
    int lastOwn(Life life) {
        return lastOwn[life.slot()];
    }

    /** Returns the same, or the session after it if a carcass with a place has a centre there. */
    int lastCentre(Life life) {
        Sighting carcass = carcass(life);
        return lastOwn(life) + (carcass != null && !Double.isNaN(carcass.x()) ? 1 : 0);
    }

    boolean hasOwnRecord(Life life, int t) {
        return ownRecords[life.slot()][t];
    }

    /**
     * Returns a number that animals share if their terms from session {@code t} to the next are equal; 0 for the
     * unseen.
     */
    int transitionKind(Life life, int t) {
        return kinds[life.slot()][t];
    }
}
