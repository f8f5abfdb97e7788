package scr.plugin.heterogeneity;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Point;

/** The levels that a term gives one effect each. */
final class Grouping implements Covariate {
    private final String name;
    private final List<String> levels;
    private final Set<Axis> axes;
    private final List<Input> inputs;
    private final ToIntFunction<Point> level;

    Grouping(String name, List<String> levels, Set<Axis> axes, List<Input> inputs, ToIntFunction<Point> level) {
        this.name = name;
        this.levels = List.copyOf(levels);
        this.axes = axes;
        this.inputs = inputs;
        this.level = level;
    }

    static Grouping of(Covariate factor) {
        return new Grouping(factor.name(), factor.levels(), factor.axes(), List.of(factor), factor::classOf);
    }

    /** Returns the same groups renumbered: level k is the old {@code order[k]}. Levels left out must never occur. */
    Grouping reordered(int[] order) {
        int[] rank = new int[levels.size()];
        for (int k = 0; k < order.length; k++) {
            rank[order[k]] = k;
        }
        List<String> labels = Arrays.stream(order).mapToObj(levels::get).toList();
        return new Grouping(name, labels, axes, inputs, point -> rank[level.applyAsInt(point)]);
    }

    /** Returns whether the level depends on the detector, and on nothing that needs an animal. */
    boolean isByDetector() {
        return axes.contains(Axis.DETECTOR)
                && EnumSet.of(Axis.DETECTOR, Axis.SESSION, Axis.OCCASION).containsAll(axes);
    }

    /** Returns whether the level depends on the habitat cell, and on nothing that needs an animal or a visit. */
    boolean isByCell() {
        return axes.contains(Axis.CELL) && EnumSet.of(Axis.CELL, Axis.SESSION).containsAll(axes);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<String> levels() {
        return levels;
    }

    @Override
    public Set<Axis> axes() {
        return axes;
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public double value(Point point) {
        return level.applyAsInt(point);
    }

    @Override
    public int classOf(Point point) {
        return level.applyAsInt(point);
    }
}
