package scr.plugin.basics;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Covariate;
import scr.api.model.Input;
import scr.api.model.Intensity;
import scr.api.model.Life;
import scr.api.model.Link;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Settings;

/** Places a recruit's first centre by the formula {@code settle}, and every other centre by {@code density}. */
record SettlementIntensity(Intensity residents, Intensity recruits) implements Intensity {
    private static final Rate SETTLE =
            new Rate(Populations.SETTLE.name(), "relative density of recruits", Link.LOG, 1, "lognormal(0, 1)");

    /**
     * Reads {@code settle} from the recruitment's table. Without it, recruits follow the residents' intensity in their
     * own session.
     */
    static Intensity of(Context population, Settings recruitment, Intensity residents) {
        if (!recruitment.has(SETTLE.name())) {
            return new SettlementIntensity(residents, residents);
        }
        Predictor settle = population.predictor(recruitment, SETTLE.name(), SETTLE, Scope.SETTLERS);
        population.describe("A recruit appears in a habitat cell with a probability proportional to exp(settle).");
        Predictor byHabitat = settle.part(covariates -> !readsCrowd(covariates));
        Intensity base = byHabitat.covariates().isEmpty()
                ? new UniformIntensity(population.habitat())
                : new CellIntensity(population, byHabitat);
        return new SettlementIntensity(
                residents,
                readsCrowd(settle.covariates())
                        ? new CrowdedSettlement(population, base, settle.part(SettlementIntensity::readsCrowd))
                        : base);
    }

    private Intensity placing(Life life, int t) {
        return t > 0 && t == life.entry() ? recruits : residents;
    }

    @Override
    public boolean placesRecruits() {
        return true;
    }

    @Override
    public List<Input> inputs() {
        return List.of(residents, recruits);
    }

    @Override
    public boolean isUniform() {
        return residents.isUniform();
    }

    @Override
    public long version() {
        return residents.version() + recruits.version();
    }

    @Override
    public double[] shares(int t) {
        return residents.shares(t);
    }

    @Override
    public Optional<double[]> shares(Life life, int t) {
        return placing(life, t).shares(life, t);
    }

    @Override
    public double logDensity(Life life, int t) {
        return placing(life, t).logDensity(life, t);
    }

    @Override
    public void draw(Life.Draft life, int t, RandomGenerator random) {
        placing(life, t).draw(life, t, random);
    }

    private static boolean readsCrowd(List<Covariate> covariates) {
        return covariates.stream().anyMatch(covariate -> covariate.axes().contains(Axis.CROWD));
    }
}
