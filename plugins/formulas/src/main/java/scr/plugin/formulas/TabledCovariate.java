package scr.plugin.formulas;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import scr.api.model.Axis;
import scr.api.model.Covariate;
import scr.api.model.Point;

/** A covariate of the sessions, of the habitat's cells, or of both. Its rows run by session, then by cell. */
final class TabledCovariate implements Covariate {
    private final String name;
    private final CovariateValues table;
    private final double[] values;
    private final int[] classes;
    private final boolean byCell;
    private final int sessionStride;

    /** Creates it; {@code cells} is 0 for a covariate of sessions alone. */
    TabledCovariate(String name, CovariateValues table, int cells, boolean bySession) {
        this.name = name;
        this.table = table;
        values = table.values();
        classes = table.classes();
        byCell = cells > 0;
        sessionStride = bySession ? Math.max(1, cells) : 0;
    }

    private int row(Point point) {
        return point.session() * sessionStride + (byCell ? point.cell() : 0);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Set<Axis> axes() {
        return !byCell
                ? Set.of(Axis.SESSION)
                : sessionStride == 0 ? Set.of(Axis.CELL) : EnumSet.of(Axis.SESSION, Axis.CELL);
    }

    @Override
    public double value(Point point) {
        return values[row(point)];
    }

    @Override
    public List<String> levels() {
        return table.levels();
    }

    @Override
    public double spread() {
        return table.spread();
    }

    @Override
    public int classes() {
        return table.count();
    }

    @Override
    public int classOf(Point point) {
        return classes[row(point)];
    }
}
