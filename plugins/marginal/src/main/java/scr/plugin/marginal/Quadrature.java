package scr.plugin.marginal;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import scr.api.data.Bounds;

/**
 * The nodes on which a model's animals are integrated. It is immutable, so that chains can share it.
 *
 * @param resolution that of the lattice over the whole habitat
 * @param windows by slot: where the centre may lie in each session that is the animal's own, or in all if it stays
 * @param closer by slot: how many times as close the nodes of its own lattice are; 0 if it has none
 */
record Quadrature(Resolution resolution, List<List<Bounds>> windows, List<Double> closer) {
    /** An animal gets a lattice of its own if it needs nodes this many times as close. */
    static final double WORTH_OWN = 1.35;

    Quadrature with(Resolution other) {
        return new Quadrature(other, windows, closer);
    }

    /**
     * Returns it on another lattice. An animal keeps the nodes of its own lattice, or drops it if the new one is as
     * fine.
     */
    Quadrature on(Resolution other, IntPredicate needsOwn) {
        double ratio = other.spacing() / resolution.spacing();
        return new Quadrature(
                other,
                windows,
                IntStream.range(0, closer.size())
                        .mapToObj(slot -> closer.get(slot) * ratio > WORTH_OWN
                                ? closer.get(slot) * ratio
                                : needsOwn.test(slot) ? 1.0 : 0.0)
                        .toList());
    }

    /** Returns it with nodes twice as close for some animals, whose centres must stay. */
    Quadrature closerFor(Set<Integer> slots) {
        return new Quadrature(
                resolution,
                windows,
                IntStream.range(0, closer.size())
                        .mapToObj(slot -> slots.contains(slot) ? 2 * Math.max(1, closer.get(slot)) : closer.get(slot))
                        .toList());
    }

    Quadrature withWindows(List<List<Bounds>> others) {
        return new Quadrature(resolution, others, closer);
    }
}
