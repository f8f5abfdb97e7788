package scr.plugin.integrated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Detection;
import scr.api.model.Input;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Visit;
import scr.api.model.Visits;

/** An animal is counted at a visit if it is in the plot, and is then detected with probability p. */
final class PlotEncounters implements Encounters, Detection.Exposure {
    /** Keeps the hazard finite where an animal is sure to be counted. */
    private static final double NEARLY_SURE = 1 - 1e-12;

    private final boolean round;
    private final double[] halfSize;
    private final double largest;
    private final Predictor p;
    private final Supplier<Predictor> sigma;
    private final Point point = new Point();

    /** By session: one visit for each site, from west to east. */
    private final Visit[][] sites;

    private final int[] siteOf;
    private final int[] found;
    private final double[] hazards;
    private int runs;

    /** Creates it, given each visit's radius or half side. */
    PlotEncounters(
            Context context, Visits visits, boolean round, double[] halfSize, Predictor p, Supplier<Predictor> sigma) {
        this.round = round;
        this.halfSize = halfSize;
        this.p = p;
        this.sigma = sigma;

        largest = Arrays.stream(halfSize).max().orElse(0);
        siteOf = new int[visits.all().size()];
        sites = IntStream.range(0, context.sessions().count())
                .mapToObj(t -> gather(visits.in(t)))
                .toArray(Visit[][]::new);
        found = new int[siteOf.length];
        hazards = new double[siteOf.length];
    }

    private Visit[] gather(List<Visit> visits) {
        boolean byOccasion = p.axes().contains(Axis.OCCASION);
        List<Visit> first = new ArrayList<>();
        List<Visit> sorted = visits.stream()
                .sorted(Comparator.comparingDouble(Visit::x).thenComparing(Visit::detector))
                .toList();
        for (Visit visit : sorted) {
            if (byOccasion
                    || first.isEmpty()
                    || !first.get(first.size() - 1).detector().equals(visit.detector())) {
                first.add(visit);
            }
            siteOf[visit.index()] = first.size() - 1;
        }
        return first.toArray(new Visit[0]);
    }

    @Override
    public List<Input> inputs() {
        return List.of(p, sigma.get());
    }

    @Override
    public int sites(int t) {
        return sites[t].length;
    }

    @Override
    public int site(Visit visit) {
        return siteOf[visit.index()];
    }

    @Override
    public Detection.Exposure exposure(Life life, int t) {
        Visit[] all = sites[t];
        double sd = sigma.get().value(life, t);
        double x = life.x(t);
        double y = life.y(t);
        double reach = Plots.REACH * sd + largest;
        runs = 0;
        for (int site = firstFrom(all, x - reach); site < all.length && all[site].x() <= x + reach; site++) {
            Visit visit = all[site];
            double inside = inside((visit.x() - x) / sd, (visit.y() - y) / sd, halfSize[visit.index()] / sd);
            if (inside > 0) {
                found[runs] = site;
                double chance = Math.min(NEARLY_SURE, inside * p.value(point.at(life, visit)));
                // Most plots are far out, where the series is exact to rounding and far quicker.
                hazards[runs++] = chance < 1e-4
                        ? chance * (1 + chance * (0.5 + chance * (1 / 3.0 + chance / 4)))
                        : -Math.log1p(-chance);
            }
        }
        return this;
    }

    private double inside(double dx, double dy, double half) {
        if (round) {
            double distance = Math.sqrt(dx * dx + dy * dy);
            return distance - half < Plots.REACH ? Plots.circle(distance, half) : 0;
        }
        return Math.abs(dy) - half < Plots.REACH ? Plots.square(dx, dy, half) : 0;
    }

    private static int firstFrom(Visit[] all, double x) {
        int low = 0;
        int high = all.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all[middle].x() < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public int runs() {
        return runs;
    }

    @Override
    public int site(int run) {
        return found[run];
    }

    @Override
    public int length(int run) {
        return 1;
    }

    @Override
    public double[] hazards() {
        return hazards;
    }
}
