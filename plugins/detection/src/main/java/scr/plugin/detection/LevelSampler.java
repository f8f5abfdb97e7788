package scr.plugin.detection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import scr.api.model.Covariate;
import scr.api.model.Factor;
import scr.api.model.Parameter;
import scr.api.model.Predictor;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;

/** Claims the coefficients of a factor with many levels in the baseline of detection, such as a year's occasions. */
final class LevelSampler implements Sampler {
    /** Fewer are as quick in one block with the other coefficients. */
    private static final int FEWEST = 16;

    @Override
    public String name() {
        return "baseline-levels";
    }

    @Override
    public String summary() {
        return "Updates all the levels of a large factor in the baseline of detection at once, each on its own visits.";
    }

    /** After the integrated sampler, which takes models with few enough parameters. */
    @Override
    public int priority() {
        return 1;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        List<Update> updates = new ArrayList<>();
        for (Factor each : chain.factors()) {
            if (each instanceof CaptureLikelihood survey) {
                Predictor bySite = survey.baseline().bySite();
                for (Covariate factor : bySite.covariates()) {
                    if (factor.levels().size() > FEWEST) {
                        claim(chain, unknowns, bySite, factor).ifPresent(updates::add);
                    }
                }
            }
        }
        return updates;
    }

    private static Optional<Update> claim(Chain chain, Unknowns unknowns, Predictor predictor, Covariate factor) {
        Set<Parameter> open = new HashSet<>(unknowns.parameters());
        Map<Integer, Parameter> byLevel = new TreeMap<>();
        for (int level = 0; level < factor.levels().size(); level++) {
            Parameter coefficient = predictor.coefficient(factor, level).orElse(null);
            if (open.remove(coefficient)) {
                byLevel.put(level, coefficient);
            }
        }
        if (byLevel.size() < FEWEST) {
            return Optional.empty();
        }
        Parameter any = byLevel.values().iterator().next();
        List<CaptureLikelihood> surveys = new ArrayList<>();
        for (Factor reader : chain.factors()) {
            if (reader instanceof CaptureLikelihood survey && survey.bySite().isPresent() && chain.reads(survey, any)) {
                surveys.add(survey);
            } else if (chain.reads(reader, any)) {
                return Optional.empty();
            }
        }
        // Surveys that share a table have predictors of their own, with the same coefficients.
        List<LevelUpdate.Split> splits = new ArrayList<>();
        for (CaptureLikelihood survey : surveys) {
            Optional<Covariate> own = sameFactor(survey.baseline().bySite(), byLevel);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            SiteLikelihood sites = survey.bySite().orElseThrow();
            splits.add(new LevelUpdate.Split(sites, sites.levelsOf(own.get())));
        }
        unknowns.claim(List.copyOf(byLevel.values()));
        List<Parameter> intercept = predictor.part(List::isEmpty).inputs().stream()
                .filter(Parameter.class::isInstance)
                .map(Parameter.class::cast)
                .filter(parameter -> !parameter.isFixed())
                .filter(parameter -> chain.factors().stream()
                        .allMatch(reader -> surveys.contains(reader) || !chain.reads(reader, parameter)))
                .toList();
        return Optional.of(new LevelUpdate(chain, splits, factor.levels().size(), byLevel, intercept));
    }

    private static Optional<Covariate> sameFactor(Predictor predictor, Map<Integer, Parameter> byLevel) {
        return predictor.covariates().stream()
                .filter(factor -> byLevel.entrySet().stream()
                        .allMatch(each ->
                                predictor.coefficient(factor, each.getKey()).equals(Optional.of(each.getValue()))))
                .findFirst();
    }
}
