package scr.plugin.summaries;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import scr.api.model.Surface;
import scr.api.model.Visit;
import scr.api.result.FittedModel;
import scr.api.result.SurfaceEstimate;
import scr.support.stats.CellSummaries;

/**
 * The posterior of a model's maps. They are worked out from stored states and cached, with one in memory at a time.
 */
final class SurfaceFigures extends AbstractList<SurfaceEstimate> {
    /** The figures of a place, in the order in which they are cached. */
    static final List<String> NAMES = List.of("mean", "sd", "q2.5", "q97.5");

    private static final long BUDGET_BYTES = 96L << 20;
    private static final int FEWEST_STATES = 200;
    private static final int SWEEPS_PER_STATE = 60;
    private static final int VALUES_PER_SWEEP = 500;
    private static final int FIGURES = 4;

    private final FittedModel model;
    private @Nullable SurfaceEstimate last;
    private int lastIndex;

    SurfaceFigures(FittedModel model) {
        this.model = model;
    }

    @Override
    public int size() {
        return model.surfaces().size();
    }

    @Override
    public synchronized SurfaceEstimate get(int index) {
        if (last == null || lastIndex != index) {
            last = read(index);
            lastIndex = index;
        }
        return last;
    }

    private SurfaceEstimate read(int index) {
        Surface surface = model.surfaces().get(index);
        byte[] bytes = model.cached(key(index))
                .filter(cached -> cached.length == places(surface) * FIGURES * Float.BYTES)
                .orElseGet(() -> {
                    summarise();
                    return model.cached(key(index)).orElseThrow();
                });
        return new Stored(
                surface,
                cells(surface),
                model.habitat().cells(),
                ByteBuffer.wrap(bytes).asFloatBuffer());
    }

    private String key(int index) {
        Surface surface = model.surfaces().get(index);
        return "map " + index + " " + surface.session() + " " + surface.name();
    }

    /** Works every map out, from as many states as keeps the cost to a few percent of that of the sweeps. */
    private void summarise() {
        List<Surface> all = model.surfaces();
        long values = all.stream().mapToLong(this::places).sum();
        long affordable = model.sweeps() / (SWEEPS_PER_STATE + values / VALUES_PER_SWEEP);
        int count = (int) Math.min(model.states(), Math.max(FEWEST_STATES, affordable));
        int first = 0;
        while (first < all.size()) {
            List<CellSummaries> batch = new ArrayList<>();
            long bytes = 0;
            for (Surface surface : all.subList(first, all.size())) {
                bytes += CellSummaries.bytes(places(surface), count);
                if (bytes > BUDGET_BYTES && !batch.isEmpty()) {
                    break;
                }
                batch.add(new CellSummaries(places(surface), count));
            }
            fill(all.subList(first, first + batch.size()), batch, count);
            for (CellSummaries summaries : batch) {
                store(first++, summaries);
            }
        }
    }

    private void fill(List<Surface> surfaces, List<CellSummaries> summaries, int count) {
        Map<Integer, double[]> buffers = new HashMap<>();
        List<int[]> cells = surfaces.stream().map(this::cells).toList();
        model.visitStates(count, () -> {
            for (int k = 0; k < surfaces.size(); k++) {
                Surface surface = surfaces.get(k);
                int[] own = cells.get(k);
                double[] values = buffers.computeIfAbsent(
                        own.length == 0 ? places(surface) : model.habitat().cells(), double[]::new);
                if (own.length == 0) {
                    Arrays.fill(values, 0);
                }
                for (int cell : own) {
                    values[cell] = 0;
                }
                surface.values().accept(values);
                summaries
                        .get(k)
                        .add(
                                own.length == 0
                                        ? values
                                        : Arrays.stream(own)
                                                .mapToDouble(cell -> values[cell])
                                                .toArray());
            }
        });
    }

    private void store(int index, CellSummaries summaries) {
        int places = places(model.surfaces().get(index));
        ByteBuffer bytes = ByteBuffer.allocate(places * FIGURES * Float.BYTES);
        for (int place = 0; place < places; place++) {
            bytes.putFloat((float) summaries.mean(place)).putFloat((float) summaries.sd(place));
            bytes.putFloat((float) summaries.lower(place)).putFloat((float) summaries.upper(place));
        }
        model.cache(key(index), bytes.array());
    }

    private int places(Surface surface) {
        return surface.detectors().isEmpty()
                ? model.habitat().of(model.sessions().label(surface.session())).cells()
                : surface.detectors().size();
    }

    /** Returns the cells that a map has figures for, where that is only its session's own; otherwise none. */
    private int[] cells(Surface surface) {
        return surface.detectors().isEmpty() && model.habitat().isBySession()
                ? model.habitat().cellsOf(model.sessions().label(surface.session()))
                : new int[0];
    }

    private record Stored(Surface surface, int[] cells, int allCells, FloatBuffer figures) implements SurfaceEstimate {
        private double figure(int place, int index) {
            int row = cells.length == 0 ? place : Arrays.binarySearch(cells, place);
            return row < 0 ? Double.NaN : figures.get(FIGURES * row + index);
        }

        @Override
        public String name() {
            return surface.name();
        }

        @Override
        public String meaning() {
            return surface.meaning();
        }

        @Override
        public int session() {
            return surface.session();
        }

        @Override
        public List<Visit> detectors() {
            return surface.detectors();
        }

        @Override
        public int places() {
            return cells.length == 0 ? figures.capacity() / FIGURES : allCells;
        }

        @Override
        public double mean(int place) {
            return figure(place, 0);
        }

        @Override
        public double sd(int place) {
            return figure(place, 1);
        }

        @Override
        public double lower(int place) {
            return figure(place, 2);
        }

        @Override
        public double upper(int place) {
            return figure(place, 3);
        }
    }
}
