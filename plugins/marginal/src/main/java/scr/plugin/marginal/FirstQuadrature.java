package scr.plugin.marginal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import scr.api.data.Bounds;
import scr.api.data.Habitat;
import scr.api.model.Guide;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Observation;
import scr.api.model.Role;
import scr.api.model.Sighting;
import scr.api.model.Visit;
import scr.support.stats.Quantiles;

/** Lays out a first quadrature from the surveys' {@link Guide}s, which say roughly where each centre lies. */
final class FirstQuadrature {
    /** In SDs of a normal peak. Nodes this far apart integrate it to within 2e-4. */
    private static final double SPACING = 1.4;

    /** The common lattice may start this many times as coarse, since its error is checked. */
    private static final double SLACK = 1.25;

    /** The share of the animals that may be narrower than the lattice suits. If centres stay, those get their own. */
    private static final double NARROWER = 0.25;

    private static final double NARROWER_MOVING = 0.1;
    private static final double REACH = 4.5;
    private static final double NEGLIGIBLE = 1e-6;

    private final ModelStructure model;
    private final List<List<Bounds>> windows = new ArrayList<>();
    private final double[] widths;
    private double longestStep;

    /** Lays it out at the current parameters. */
    FirstQuadrature(ModelStructure model, ToIntFunction<Life> lastCentre) {
        this.model = model;
        widths = new double[model.lives().seen()];
        TraitNodes traits = new TraitNodes(model.chain().traits(), 1);
        for (int slot = 0; slot < widths.length; slot++) {
            Life.Draft life = model.edit(model.lives().get(slot));
            traits.assign(traits.classesOf(life.animal()).get(0), life);
            add(life, lastCentre.applyAsInt(life));
        }
    }

    private void add(Life.Draft life, int last) {
        int first = life.animal().firstAlive();
        Sighting carcass = SharedTerms.carcass(life);
        life.setSpan(first, carcass == null ? last : life.animal().lastAlive(), carcass == null ? 0 : carcass.cause());
        Bounds whole = NodeLattice.extent(model.habitat(life.opens()), 0);
        List<Bounds> own = new ArrayList<>();
        Guide guide = new Guide();
        double precision = 0;
        for (int t = first; t <= last; t++) {
            double step = t > first ? model.movement().spread(life, t) : Double.POSITIVE_INFINITY;
            longestStep = Double.isFinite(step) ? Math.max(longestStep, step) : longestStep;
            if (model.moves()) {
                guide.clear();
            }
            model.chain().guide(life, t, guide);
            precision = Math.max(precision, guide.precision());
            if (guide.precision() > 0) {
                own.add(widened(
                        new Bounds(guide.x(), guide.y(), guide.x(), guide.y()), REACH / Math.sqrt(guide.precision())));
            } else {
                own.add(Double.isFinite(step) ? widened(own.get(own.size() - 1), 2 * step) : whole);
            }
        }
        windows.add(model.moves() ? List.copyOf(own) : List.of(own.get(own.size() - 1)));
        widths[life.slot()] = 1 / Math.sqrt(precision);
    }

    static Bounds widened(Bounds bounds, double by) {
        return new Bounds(bounds.xMin() - by, bounds.yMin() - by, bounds.xMax() + by, bounds.yMax() + by);
    }

    /** Returns the distance beyond the outermost detector at which an animal is as good as never seen. */
    double reach() {
        Habitat habitat = model.chain().habitat();
        double distance =
                Math.min(habitat.cellWidth(), Arrays.stream(widths).min().orElse(Double.POSITIVE_INFINITY));
        Visit outermost = model.surveys().easternmost().orElse(null);
        if (outermost == null) {
            return distance;
        }
        int t = outermost.session();
        Life.Draft probe = model.probe(t, t);
        probe.setSpan(t, t, 0);
        for (; distance < habitat.xMax() - habitat.xMin(); distance *= 1.25) {
            probe.setCentre(t, outermost.x() + distance, outermost.y());
            if (model.lives().factors(Role.RECORD).stream()
                            .filter(Observation.class::isInstance)
                            .mapToDouble(survey -> survey.logDensity(probe, t))
                            .sum()
                    > -NEGLIGIBLE) {
                break;
            }
        }
        return distance;
    }

    Quadrature quadrature() {
        Habitat habitat = model.chain().habitat();
        double cell = Math.max(habitat.cellWidth(), habitat.cellHeight());
        double[] known = Arrays.stream(widths).filter(Double::isFinite).sorted().toArray();
        double spacing = known.length == 0
                ? cell
                : SLACK * SPACING * Quantiles.ofSorted(known, model.moves() ? NARROWER_MOVING : NARROWER);
        if (model.isOpen()) {
            longestStep = Math.max(longestStep, model.movement().spread(model.probe(0, 1), 1));
        }
        // Further out than this, a centre is unlikely to come back to the detectors before the study ends.
        double margin = model.isOpen() ? 1.5 * longestStep * Math.sqrt(model.sessions()) : 0;
        double most = model.readsCells()
                ? 1
                : Math.max(
                        1, Math.min(model.habitat(0).columns(), model.habitat(0).rows()) / (double) NodeGrid.BLOCK);
        Resolution resolution = Resolution.within(Math.min(most, spacing / cell), margin);
        List<Double> closer = Arrays.stream(widths)
                .mapToObj(width -> model.moves() ? 0 : resolution.spacing() * cell / (SPACING * width))
                .toList();
        Quadrature best =
                new Quadrature(resolution, List.copyOf(windows), closer).on(resolution, model::needsOwnLattice);
        // One finer lattice for all may be less work than many of their own.
        for (double reach = reach(); ; ) {
            Quadrature finer = best.on(best.resolution().closer(1.2), model::needsOwnLattice);
            if (new WorkCount(model, finer, reach).evaluation() >= new WorkCount(model, best, reach).evaluation()) {
                return best;
            }
            best = finer;
        }
    }
}
