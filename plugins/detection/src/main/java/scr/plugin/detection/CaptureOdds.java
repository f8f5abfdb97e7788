package scr.plugin.detection;

import java.util.Arrays;
import java.util.List;
import scr.api.model.Life;
import scr.api.model.NodeGrid;
import scr.api.model.Point;

/** The odds of all the captures of one session, with their shapes held so that only the baseline is read again. */
final class CaptureOdds {
    /** A smaller g is raised to this, and the log of the rest is added. The odds are in proportion to g there. */
    private static final double LEAST_LOG_SHAPE = -200;

    private final LocalDetection detection;
    private final Arithmetic arithmetic;
    private final boolean counted;
    private final int t;
    private final List<Life> lives;
    private final List<MergedCaptures> captures;
    private final Point point = new Point();
    private final int size;
    private final int[] sites;
    private final double[] counts;
    private final double[] trials;
    private final double[] shapes;
    private final double[] rests;
    private final double[] hazards;
    private final double[] logs;
    private final double[] scratch;

    /** Creates it for some lives, each with its captures in session {@code t}. */
    CaptureOdds(LocalDetection detection, Encounter encounter, int t, List<Life> lives, List<MergedCaptures> captures) {
        this.detection = detection;
        this.t = t;
        this.lives = lives;
        this.captures = captures;
        arithmetic = detection.bound().sites().arithmetic();
        counted = encounter == Encounter.COUNT;
        size = captures.stream().mapToInt(MergedCaptures::size).sum();
        int padded = (size + NodeGrid.BLOCK - 1) / NodeGrid.BLOCK * NodeGrid.BLOCK;
        sites = new int[size];
        counts = new double[size];
        trials = new double[padded];
        shapes = new double[padded];
        rests = new double[size];
        hazards = new double[padded];
        logs = new double[padded];
        scratch = new double[padded];
        int at = 0;
        for (MergedCaptures caught : captures) {
            for (int k = 0; k < caught.size(); k++, at++) {
                sites[at] = detection.site(caught.visits()[k]);
                counts[at] = caught.count(k);
                trials[at] = caught.trial(k);
            }
        }
    }

    /** Takes the shapes at the current centres and parameters. */
    void holdShapes() {
        int at = 0;
        for (int i = 0; i < captures.size(); i++) {
            detection.shapesAt(lives.get(i), t, captures.get(i), logs);
            for (int k = 0; k < captures.get(i).size(); k++, at++) {
                shapes[at] = Math.max(logs[k], LEAST_LOG_SHAPE);
                rests[at] = logs[k] - shapes[at];
            }
        }
        arithmetic.exp(shapes, size);
    }

    /** Adds to each site the log odds of its captures against a miss, at the current baseline. */
    void addTo(double[] bySite) {
        int at = 0;
        for (int i = 0; i < captures.size(); i++) {
            MergedCaptures caught = captures.get(i);
            for (int k = 0; k < caught.size(); k++, at++) {
                EqualHazardVisits layer = caught.layer(k);
                hazards[at] = shapes[at] * layer.baseline(layer.scale(lives.get(i), point), caught.position(k));
            }
        }
        Arrays.fill(hazards, size, hazards.length, 0);
        if (!detection.isRate()) {
            arithmetic.toHazards(hazards, hazards.length);
        }
        for (int k = 0; k < hazards.length; k++) {
            hazards[k] *= trials[k];
            logs[k] = hazards[k];
        }
        arithmetic.log(logs, logs.length);
        if (!counted) {
            arithmetic.toLogOddsPerHazard(hazards, scratch, hazards.length);
            arithmetic.add(1, hazards, 0, logs, 0, logs.length);
        }
        for (int k = 0; k < size; k++) {
            bySite[sites[k]] += counts[k] * (logs[k] + rests[k]);
        }
    }
}
