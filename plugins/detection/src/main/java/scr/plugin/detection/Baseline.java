package scr.plugin.detection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Point;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Surface;
import scr.api.model.Visit;
import scr.support.model.Classifier;

/**
 * The predictor of {@code p0} or {@code lambda0}, split by what each part varies with, so that the part for a site is
 * computed once for all animals and the part for an animal once for all sites.
 */
final class Baseline {
    private static final Set<Axis> OF_LIFE = EnumSet.of(Axis.CELL, Axis.TRAIT, Axis.HISTORY, Axis.CROWD);

    private static final int MOST_CLASSES = 8;

    private final Predictor whole;
    private final Predictor bulk;
    private final Predictor bySite;
    private final Predictor byLife;
    private final boolean isRate;
    private final boolean hasLocal;
    private final boolean hasLife;
    private final Classifier classifier;
    private final int classes;
    private final List<Covariate> layering = new ArrayList<>();
    private final List<Covariate> varying = new ArrayList<>();

    Baseline(Predictor whole, boolean isRate) {
        this.whole = whole;
        this.isRate = isRate;
        hasLocal = whole.covariates().stream().anyMatch(Baseline::isLocal);
        bulk = hasLocal ? whole.part(c -> c.stream().noneMatch(Baseline::isLocal)) : whole;
        bySite = bulk.part(c -> c.stream().noneMatch(Baseline::readsLife));
        byLife = bulk.part(c -> c.stream().anyMatch(Baseline::readsLife));
        hasLife = !byLife.covariates().isEmpty();
        classifier = new Classifier(byLife.covariates());
        boolean few = classifier.count() <= MOST_CLASSES
                && byLife.covariates().stream().noneMatch(Baseline::readsVisit);
        classes = few ? (int) classifier.count() : 0;
        for (Covariate covariate : bulk.covariates()) {
            boolean byDetector = covariate.axes().contains(Axis.DETECTOR);
            if (readsVisit(covariate) && (!byDetector || byLife.covariates().contains(covariate))) {
                layering.add(covariate);
            } else if (byDetector) {
                varying.add(covariate);
            }
        }
    }

    static boolean readsLife(Covariate covariate) {
        return !Collections.disjoint(covariate.axes(), OF_LIFE);
    }

    static boolean readsVisit(Covariate covariate) {
        return covariate.axes().contains(Axis.DETECTOR) || covariate.axes().contains(Axis.OCCASION);
    }

    /** Returns whether it is 0 except at detectors that saw the animal. */
    static boolean isLocal(Covariate covariate) {
        return covariate.axes().containsAll(EnumSet.of(Axis.HISTORY, Axis.DETECTOR));
    }

    Predictor whole() {
        return whole;
    }

    /** Returns all but the local components. */
    Predictor bulk() {
        return bulk;
    }

    /** Returns the components of the bulk that read no animal. */
    Predictor bySite() {
        return bySite;
    }

    /** Returns the other components of the bulk. */
    Predictor byLife() {
        return byLife;
    }

    boolean isRate() {
        return isRate;
    }

    boolean hasLocal() {
        return hasLocal;
    }

    boolean hasLife() {
        return hasLife;
    }

    /** Returns into how many classes a session's animals fall by the bulk; 0 if they are many, or change within it. */
    int classes() {
        return classes;
    }

    int classOf(Point point) {
        return (int) classifier.classOf(point);
    }

    /** Returns the covariates that must be the same at all sites of a layer. */
    List<Covariate> layering() {
        return layering;
    }

    /** Returns the covariates that differ between the sites of a layer. */
    List<Covariate> varying() {
        return varying;
    }

    /** Reports the baseline by detector if it differs between them: on the first occasion, at the animals' baseline. */
    void map(Context context, List<Visit> visits) {
        if (!bySite.axes().contains(Axis.DETECTOR)) {
            return;
        }
        boolean bySession = bySite.axes().contains(Axis.SESSION);
        Map<Integer, Map<String, Visit>> firsts = new TreeMap<>();
        for (Visit visit : visits) {
            firsts.computeIfAbsent(bySession ? visit.session() : 0, t -> new LinkedHashMap<>())
                    .putIfAbsent(visit.detector(), visit);
        }
        Rate rate = whole.rate();
        firsts.forEach((t, byDetector) -> {
            List<Visit> detectors = List.copyOf(byDetector.values());
            Point point = new Point();
            Consumer<double[]> linked = bySite.tabulate(detectors.size(), k -> point.at(null, detectors.get(k)));
            context.surface(new Surface(rate.name(), rate.meaning(), t, detectors, values -> {
                linked.accept(values);
                for (int k = 0; k < detectors.size(); k++) {
                    values[k] = rate.link().inverse(values[k]);
                }
            }));
        });
    }
}
