package scr.plugin.marginal;

import java.util.List;
import scr.api.data.Bounds;
import scr.api.model.Animal;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.NodeGrid;

/**
 * Counts the work of each sampler, so that choosing between them needs no clock. A unit is about a nanosecond on the
 * machine on which the constants were set; only ratios are used.
 */
final class WorkCount {
    /** The numbers that one chain's integral may hold, so that four chains fit in a small heap. */
    static final double MOST_NUMBERS = 1e7;

    /** One call of a factor through its plain interface. */
    private static final double CALL = 120;

    private static final double MULTIPLY_ADD = 0.06;

    /** The sweeps of the shortest warm-up of lives, for each effective draw of a usual fit. */
    private static final double WARMUP = 3;

    /**
     * How much more slowly lives mix when a trait is known for no animal, since its effect and its values hold each
     * other.
     */
    private static final double HIDDEN_TRAIT = 10;

    /** The share of detection's reach within which an animal is likely to be seen. */
    private static final double NEAR = 0.25;

    private final ModelStructure model;
    private final Quadrature quadrature;
    private final double spacing;
    private final boolean hidden;
    private final double reach;
    private final double components;
    private double work;
    private double numbers;

    /** Counts one evaluation, given how far detection reaches. */
    WorkCount(ModelStructure model, Quadrature quadrature, double reach) {
        this.model = model;
        this.quadrature = quadrature;
        this.reach = reach;
        Resolution resolution = quadrature.resolution();
        spacing = resolution.spacing() * Math.sqrt(model.chain().habitat().cellArea());
        components = model.steps() == ModelStructure.StepKind.NORMAL && model.components(model.probe(0, 1), 1) > 1
                ? resolution.order()
                : 1;
        TraitNodes traits = new TraitNodes(model.chain().traits(), resolution.order());
        double classes = traits.count(new Animal(""));
        int unknown = 0;
        for (int slot = 0; slot < model.lives().seen(); slot++) {
            Life life = model.lives().get(slot);
            countAnimal(life, traits.count(life.animal()));
            unknown += traits.count(life.animal()) > 1 ? 1 : 0;
            classes += model.moves() && traits.isUnique(life.animal()) ? traits.count(life.animal()) : 0;
        }
        hidden = unknown > 0 && unknown == model.lives().seen();
        countShared(classes);
    }

    private void countAnimal(Life life, double classes) {
        List<Bounds> windows = quadrature.windows().get(life.slot());
        double closer = Math.max(1, quadrature.closer().get(life.slot()));
        int sessions = Math.max(
                windows.size(), life.animal().lastAlive() - life.animal().firstAlive() + 1);
        double records = (double) life.animal().sightings().size() / sessions;
        for (int k = 0; k < sessions; k++) {
            double nodes = nodes(windows.get(Math.min(k, windows.size() - 1)), life.opens(), closer);
            double perNode = isGridded() ? 2 + 1.5 * records : CALL * (1 + records / 2);
            if (quadrature.closer().get(life.slot()) > 0) {
                perNode += 10 + 1.2 * reached(life.opens()) * variants();
            }
            work += classes * (400 + nodes * perNode + (k > 0 ? step(nodes) : 0));
            numbers += classes * nodes * (quadrature.closer().get(life.slot()) > 0 ? 12 : 1);
        }
    }

    private void countShared(double classes) {
        int sessions = model.sessions();
        for (int t = 0; t < sessions; t++) {
            double nodes = nodes(
                    NodeLattice.extent(model.habitat(t), quadrature.resolution().margin()), t, 1);
            double copies = classes * (model.population().isConditional() ? t + 1 : 1);
            double tables = isGridded() ? variants() / (differsBySession() ? 1 : sessions) : 0;
            work += classes * tables * detectors(t) * (60 + 1.2 * Math.min(nodes, Math.pow(2 * reach / spacing, 2)));
            work += copies
                    * (nodes * (isGridded() ? 5 : CALL)
                            + (model.movement()
                                            .placement()
                                            .filter(Intensity::isUniform)
                                            .isPresent()
                                    ? 0
                                    : 2 * model.habitat(t).cells()));
            numbers += copies * nodes * 6;
            if (model.closes(t) > t) {
                boolean dense = model.steps() == ModelStructure.StepKind.DENSE;
                work += copies
                        * (4 * step(nodes)
                                + nodes * (15 + (dense ? CALL * nodes : 0))
                                + (model.readsCells() ? CALL * model.habitat(t).cells() : 0));
                numbers += copies * nodes * (10 + 2 * components + (dense ? nodes : 0));
            }
        }
    }

    private double nodes(Bounds window, int opens, double closer) {
        Bounds most =
                NodeLattice.extent(model.habitat(opens), quadrature.resolution().margin());
        return (Math.min(window.width(), most.width()) * closer / spacing + NodeGrid.BLOCK / 2.0)
                * (Math.min(window.height(), most.height()) * closer / spacing + 1);
    }

    private double step(double nodes) {
        return switch (model.steps()) {
            case NONE, INDEPENDENT -> nodes;
            case NORMAL -> nodes * (1 + 2 * MULTIPLY_ADD * components * Math.sqrt(nodes));
            case DENSE -> 4 * MULTIPLY_ADD * nodes * nodes;
        };
    }

    private boolean isGridded() {
        return model.surveys().isGridded();
    }

    private boolean differsBySession() {
        return model.surveys().differsBySession();
    }

    private double variants() {
        return model.surveys().variants();
    }

    private double detectors(int t) {
        return model.surveys().detectors(t);
    }

    /** Returns the number of detectors within reach of an animal. */
    private double reached(int t) {
        return model.surveys().within(reach, t);
    }

    /** Returns the work of one evaluation of the integral. */
    double evaluation() {
        return work;
    }

    /** Returns whether the integral fits in memory, if it may take so many times a chain's share. */
    boolean fits(double times) {
        return numbers <= times * MOST_NUMBERS;
    }

    /** Returns the work for an effective draw from the integrated likelihood, in a fit that needs a few hundred. */
    double integrated(int parameters) {
        double evaluations = 2 + parameters * parameters / 30.0;
        return evaluations * work + 2 * lives() * (300 + 0.5 * reached(model.sessions() / 2));
    }

    /**
     * Returns the same for the sampler of lives. Its autocorrelation grows with the share of the animals that go
     * unseen, since their lives hold the parameters, and with steps, which are mostly hidden.
     */
    double ofLives(int parameters) {
        double sweeps = WARMUP
                + 1.5
                        * Math.pow(perSeen(), 1.6)
                        * (hidden ? HIDDEN_TRAIT : 1)
                        * (model.steps().compareTo(ModelStructure.StepKind.NORMAL) >= 0 ? 3 : 1);
        return sweeps * lives() * (4 + 1.5 * parameters) * (60 + 0.3 * reached(model.sessions() / 2) * variants());
    }

    /** Returns roughly how many animals are alive, summed over the sessions. */
    private double lives() {
        return perSeen() * model.surveys().seenSessions() + 10;
    }

    /** Returns roughly how many animals are alive in a session for each that is seen in it. */
    private double perSeen() {
        double recaptures = Math.max(0.05, model.surveys().recaptures());
        double covered =
                model.population().isConditional() ? 1 : model.surveys().coverage(reach * NEAR);
        return (recaptures + 0.6) / recaptures / covered;
    }
}
