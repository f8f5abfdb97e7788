package scr.plugin.detection;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.Stream;
import scr.api.model.Covariate;
import scr.api.model.Detection;
import scr.api.model.Effect;
import scr.api.model.Kernels;
import scr.api.model.Life;
import scr.api.model.Lives;
import scr.api.model.Parameter;
import scr.api.model.Point;
import scr.api.model.Visit;
import scr.support.model.InputGraph;

/**
 * A survey's log likelihood given the lives, split by site. While only the baseline changes, it comes from sufficient
 * statistics, at a cost that follows the sites and captures and not the animals.
 */
final class SiteLikelihood {
    /** With fewer coefficients, the baseline is seldom tried often enough under one shape to repay the statistics. */
    private static final int MANY_COEFFICIENTS = 4;

    private final LocalDetection detection;
    private final Kernels kernels;
    private final Lives lives;
    private final CaptureOdds[] odds;
    private final ShapeMoments[][] moments;
    private final Parameter[] shaping;
    private final boolean hasManyCoefficients;
    private final double[][] efforts;
    private final double[][] bySite;
    private final IdentityHashMap<Effect, Levels> levels = new IdentityHashMap<>();
    private final double[] heldShaping;
    private long heldLives = Long.MIN_VALUE;
    private boolean hasShapes;
    private boolean hasMoments;

    /** Each site's level by session, and whether the effect leaves the shape alone. */
    private record Levels(int[][] ofSite, boolean inBaseline) {}

    SiteLikelihood(LocalDetection detection, Lives lives, CaptureOdds[] odds) {
        this.detection = detection;
        this.lives = lives;
        this.odds = odds;
        LocalDetection.Bound to = detection.bound();
        kernels = to.sites().arithmetic();
        InputGraph graph = new InputGraph();
        shaping = graph.find(to.shape(), Parameter.class).toArray(new Parameter[0]);
        heldShaping = new double[shaping.length];
        hasManyCoefficients = graph.find(to.baseline().whole(), Parameter.class).size() >= MANY_COEFFICIENTS;
        moments = new ShapeMoments[to.baseline().classes() > 0 ? odds.length : 0][];
        Arrays.setAll(
                moments,
                t -> Stream.of(to.sites().strata(t))
                        .map(stratum -> new ShapeMoments(stratum, to, lives))
                        .toArray(ShapeMoments[]::new));
        efforts = new double[odds.length][];
        bySite = new double[odds.length][];
        for (int t = 0; t < odds.length; t++) {
            efforts[t] = new double[detection.sites(t)];
            bySite[t] = new double[efforts[t].length];
            for (Visit visit : detection.design().in(t)) {
                efforts[t][detection.site(visit)] += visit.effort();
            }
        }
    }

    /** Returns whether the lives and the shape are as they were at the last call. */
    private boolean holds() {
        boolean same = heldLives == lives.version();
        heldLives = lives.version();
        for (int k = 0; k < shaping.length; k++) {
            same &= heldShaping[k] == shaping[k].linked();
            heldShaping[k] = shaping[k].linked();
        }
        if (!same) {
            hasShapes = false;
            hasMoments = false;
            for (ShapeMoments[] strata : moments) {
                for (ShapeMoments each : strata) {
                    each.forget();
                }
            }
        }
        return same;
    }

    /** Returns the sum over the sites, or NaN where the animals' own terms are the quicker way to it. */
    double quickTotal() {
        if (!holds() || !(hasMoments || hasManyCoefficients) || !prepareMoments()) {
            return Double.NaN;
        }
        double sum = 0;
        for (double[] session : evaluate(true)) {
            for (double value : session) {
                sum += value;
            }
        }
        return sum;
    }

    private boolean prepareMoments() {
        hasMoments = moments.length > 0;
        for (int t = 0; t < moments.length && hasMoments; t++) {
            for (ShapeMoments each : moments[t]) {
                hasMoments = hasMoments && each.prepare();
            }
        }
        return hasMoments;
    }

    /** Returns each site's part by session, less a constant, in arrays that the next call overwrites. */
    private double[][] evaluate(boolean fromMoments) {
        for (int t = 0; t < bySite.length; t++) {
            double[] sites = bySite[t];
            double[] effort = efforts[t];
            Arrays.fill(sites, 0);
            for (int k = 0; fromMoments && k < moments[t].length; k++) {
                moments[t][k].addHazards(sites);
            }
            for (int slot = 0; !fromMoments && sites.length > 0 && slot < lives.size(); slot++) {
                if (lives.get(slot).isAlive(t)) {
                    expose(lives.get(slot), t);
                }
            }
            for (int j = 0; j < sites.length; j++) {
                sites[j] *= -effort[j];
            }
            if (!hasShapes) {
                odds[t].holdShapes();
            }
            odds[t].addTo(sites);
        }
        hasShapes = true;
        return bySite;
    }

    private void expose(Life life, int t) {
        Detection.Exposure exposure = detection.exposure(life, t);
        int from = 0;
        for (int run = 0; run < exposure.runs(); run++) {
            kernels.add(1, exposure.hazards(), from, bySite[t], exposure.site(run), exposure.length(run));
            from += exposure.length(run);
        }
    }

    /** Adds each site's part to its level's; returns false if a site's part can depend on several levels. */
    boolean addByLevel(Effect effect, double[] byLevel) {
        if (!levels.containsKey(effect)) {
            levels.put(
                    effect,
                    new Levels(
                            detection.separatesBy(effect) ? levelsOf(effect) : new int[0][],
                            !new InputGraph().reads(detection.bound().shape(), effect)));
        }
        Levels known = levels.get(effect);
        if (known.ofSite().length > 0) {
            addByLevel(known.ofSite(), known.inBaseline(), byLevel);
        }
        return known.ofSite().length > 0;
    }

    /** Does the same given the {@link #levelsOf} a covariate, and whether further calls are likely under this shape. */
    void addByLevel(int[][] levelOfSite, boolean sameShape, double[] byLevel) {
        holds();
        double[][] parts = evaluate(sameShape && prepareMoments());
        for (int t = 0; t < parts.length; t++) {
            for (int j = 0; j < parts[t].length; j++) {
                byLevel[levelOfSite[t][j]] += parts[t][j];
            }
        }
    }

    /** Returns each site's level by session. A site without visits has the first, and adds nothing to it. */
    int[][] levelsOf(Covariate covariate) {
        Point point = new Point();
        int[][] ofSite = new int[bySite.length][];
        for (int t = 0; t < ofSite.length; t++) {
            ofSite[t] = new int[bySite[t].length];
            for (Visit visit : detection.design().in(t)) {
                ofSite[t][detection.site(visit)] = covariate.classOf(point.at(null, visit));
            }
        }
        return ofSite;
    }
}
