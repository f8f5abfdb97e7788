package scr.plugin.marginal;

import java.util.Objects;
import java.util.stream.IntStream;
import scr.api.data.Habitat;
import scr.api.model.Life;
import scr.api.model.LifeFactor;
import scr.api.model.Role;
import scr.api.model.Sighting;

/**
 * Checks what the forward algorithm assumes and a {@link LifeFactor} need not keep to: that an animal's fate depends on
 * its centre in one session alone, and not on when it entered.
 */
final class MarkovCheck {
    private static final double TOLERANCE = 1e-9;

    private final ModelStructure model;
    private final NodeTerms terms;
    private final Habitat habitat;
    private boolean holds = true;

    private MarkovCheck(ModelStructure model) {
        this.model = model;
        terms = model.terms();
        habitat = model.chain().habitat();
    }

    /** Returns whether it holds at the current parameters, of which none should be 0. */
    static boolean holds(ModelStructure model) {
        MarkovCheck check = new MarkovCheck(model);
        int last = model.closes(0);
        Life.Draft life = model.probe(0, last);
        for (int t = 1; t <= last; t++) {
            check.compareSpans(life, t);
        }
        IntStream.range(0, model.lives().seen())
                .mapToObj(model.lives()::get)
                .filter(each -> SharedTerms.carcass(each) != null)
                .limit(3)
                .forEach(check::compareCentres);
        return check.holds;
    }

    private void compareSpans(Life.Draft life, int t) {
        life.setSpan(t - 1, t, 0);
        put(life, t - 1, 0);
        life.setCentre(t, life.x(t - 1) + (model.moves() ? habitat.cellWidth() / 3 : 0), life.y(t - 1));
        double step = model.movement().logDensity(life, t);
        life.setSpan(0, life.closes(), 0);
        same(step, model.movement().logDensity(life, t));
        if (!model.startsAtEntry()) {
            life.setSpan(t, t, 0);
            same(step, model.movement().logDensity(life, t));
        }
        life.setSpan(t, t, 0);
        double entering = terms.sum(Role.ENTRY, life, t);
        put(life, t, 1);
        same(entering, terms.sum(Role.ENTRY, life, t));
        for (int cause = -1; cause < model.causes() && t < life.closes(); cause++) {
            life.setSpan(t, cause < 0 ? t + 1 : t, Math.max(0, cause));
            put(life, t - 1, 1);
            double fate = terms.sum(Role.SURVIVAL, life, t);
            life.setSpan(0, cause < 0 ? life.closes() : t, Math.max(0, cause));
            put(life, t - 1, 0);
            same(fate, terms.sum(Role.SURVIVAL, life, t));
        }
    }

    /** A carcass's term must be a function of the centre before death times one of the centre after it. */
    private void compareCentres(Life dead) {
        Sighting carcass = Objects.requireNonNull(SharedTerms.carcass(dead));
        int t = carcass.session();
        Life.Draft life = model.edit(dead);
        life.setSpan(t - 1, t - 1, carcass.cause());
        double[] values = new double[4];
        for (int k = 0; k < values.length; k++) {
            put(life, t - 1, k % 2);
            put(life, t, k / 2);
            values[k] = terms.sum(Role.RECOVERY, life, t);
        }
        same(values[0] + values[3], values[1] + values[2]);
        same(values[0], terms.readsCentre(Role.RECOVERY) ? values[0] : values[1]);
    }

    private void put(Life.Draft life, int t, int place) {
        int cell = place * (habitat.cells() - 1);
        life.setCentre(t, habitat.x(cell) - place * habitat.cellWidth() / 4, habitat.y(cell));
    }

    private void same(double one, double other) {
        holds &= one == other || Math.abs(one - other) <= TOLERANCE * (1 + Math.abs(one));
    }
}
