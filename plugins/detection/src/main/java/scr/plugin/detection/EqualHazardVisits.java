package scr.plugin.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Point;
import scr.api.model.Visit;

/** One site for each detector of a layout: visits of one session whose effort adds up because they share a hazard. */
final class EqualHazardVisits {
    private final Baseline baseline;
    private final Kernels kernels;
    private final Visit sample;
    private final int firstSite;
    private final boolean flat;
    private final double[] effort;
    private final double[] base;
    private final float[] floatBase;
    private final float[] floatEffort;
    private final List<Visit> visits = new ArrayList<>();
    private final DetectorIndex layout;
    private double evenEffort;
    private double largest = 1;
    private long version = -1;
    private int[] sampled = {};
    private double[] linked = {};
    private @Nullable Consumer<double[]> table;

    EqualHazardVisits(DetectorIndex layout, Baseline baseline, Kernels kernels, Visit sample, int firstSite) {
        this.layout = layout;
        this.baseline = baseline;
        this.kernels = kernels;
        this.sample = sample;
        this.firstSite = firstSite;
        flat = baseline.varying().isEmpty();
        effort = new double[layout.size()];
        base = new double[layout.size()];
        floatBase = new float[layout.size()];
        floatEffort = new float[layout.size()];
    }

    /** Adds a visit; returns its site. */
    int add(Visit visit) {
        int position = layout.position(visit.detector());
        visits.add(visit);
        effort[position] += visit.effort();
        floatEffort[position] = (float) effort[position];
        base[position] = 1;
        floatBase[position] = 1;
        return firstSite + position;
    }

    /** Ends the adding of visits. */
    void close() {
        sampled = IntStream.range(0, effort.length).filter(j -> effort[j] > 0).toArray();
        boolean even = IntStream.of(sampled).allMatch(j -> effort[j] == effort[sampled[0]]);
        evenEffort = even ? effort[sampled[0]] : Double.NaN;
        if (!flat) {
            Visit[] at = new Visit[effort.length];
            visits.forEach(visit -> at[layout.position(visit.detector())] = visit);
            Point point = new Point();
            linked = new double[sampled.length];
            table = baseline.bySite().tabulate(sampled.length, k -> point.at(null, at[sampled[k]]));
        }
    }

    /** Returns a number that changes with {@link #base}. */
    long version() {
        return version;
    }

    DetectorIndex layout() {
        return layout;
    }

    int firstSite() {
        return firstSite;
    }

    double[] effort() {
        return effort;
    }

    float[] floatEffort() {
        return floatEffort;
    }

    /** Returns the effort that every sampled site has, or NaN if they differ. */
    double evenEffort() {
        return evenEffort;
    }

    /** Returns each occasion's effort by site; an empty array where the occasion has none. */
    double[][] effortByOccasion(int occasions) {
        double[][] byOccasion = new double[occasions][0];
        for (Visit visit : visits) {
            if (byOccasion[visit.occasion()].length == 0) {
                byOccasion[visit.occasion()] = new double[effort.length];
            }
            byOccasion[visit.occasion()][layout.position(visit.detector())] = visit.effort();
        }
        return byOccasion;
    }

    /** Returns whether all sites have one baseline. */
    boolean isFlat() {
        return flat;
    }

    /** Returns whether scale x base is the baseline's odds, and not the baseline itself. */
    boolean holdsOdds() {
        return !flat && baseline.hasLife() && !baseline.isRate();
    }

    /** Returns each site's factor of the baseline, which is 0 where nothing was sampled. Call {@link #scale} first. */
    double[] base() {
        return base;
    }

    float[] floatBase() {
        return floatBase;
    }

    /** Returns the animal's factor of the baseline. */
    double scale(Life life, Point point) {
        if (flat) {
            return baseline.bulk().value(point.at(life, sample));
        }
        if (version != baseline.bySite().version()) {
            tabulate();
        }
        return baseline.hasLife() ? Math.exp(Math.min(300, baseline.byLife().linked(point.at(life, sample)))) : 1;
    }

    /** Returns the baseline at one position. */
    double baseline(double scale, int position) {
        return natural(scale * base[position]);
    }

    /** Returns the largest baseline. */
    double largest(double scale) {
        return natural(scale * largest);
    }

    /** Returns whether single precision and a short series will do for its hazards. */
    boolean isModest(double scale) {
        return largest(scale) < Arithmetic.MODEST && (flat || (scale > 1e-6 && scale < 1e6));
    }

    private double natural(double product) {
        return holdsOdds() ? product / (1 + product) : product;
    }

    private void tabulate() {
        Objects.requireNonNull(table).accept(linked);
        kernels.exp(linked, linked.length);
        boolean probabilities = !baseline.isRate() && !baseline.hasLife();
        double most = 0;
        for (int k = 0; k < sampled.length; k++) {
            double odds = linked[k] < 1e100 ? linked[k] : 1e100;
            double value = probabilities ? odds / (1 + odds) : odds;
            base[sampled[k]] = value;
            floatBase[sampled[k]] = value < 1e-15 ? 0 : (float) value;
            most = value > most ? value : most;
        }
        largest = most;
        version = baseline.bySite().version();
    }
}
