package scr.plugin.integrated;

import java.util.List;
import scr.api.Key;
import scr.api.model.Axis;
import scr.api.model.Context;
import scr.api.model.Intensity;
import scr.api.model.Movement;
import scr.api.model.Populations;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Recruitment;
import scr.api.model.Scope;
import scr.api.model.StateProcess;
import scr.support.model.PoissonPerCapita;

/** The {@code natal} movement: Chandler and Clark's equation 4. */
final class NatalType implements StateProcess {
    private static final String TAU = "SD of a recruit's step from its parent, along one axis";

    @Override
    public String name() {
        return "natal";
    }

    @Override
    public String summary() {
        return "Adults stay; a recruit settles a normal step (tau) from a parent chosen uniformly among those alive in"
                + " the session before.";
    }

    @Override
    public List<Key> keys() {
        return List.of(Key.formula("tau", "The " + TAU + " (log link)."));
    }

    @Override
    public List<String> citations() {
        return List.of(IntegratedPlugin.CHANDLER_CLARK);
    }

    @Override
    public Movement create(Context context, Intensity intensity) {
        Predictor tau = context.predictor(Rate.positive("tau", TAU, context.spacing(), 2), Scope.STEPS);
        if (tau.axes().contains(Axis.CELL) || tau.axes().contains(Axis.CROWD)) {
            throw context.settings()
                    .error(
                            "tau",
                            "Under 'natal' movement tau belongs to a recruit, which has no centre and no neighbours yet.",
                            "Use only session and individual covariates here.");
        }
        context.describe("Adults keep their centres. A recruit settles a normal step, with SD tau, from a parent that"
                + " was alive in the session before.");
        NatalMovement movement = new NatalMovement(context, intensity, tau);
        context.later(() -> join(context, movement));
        return movement;
    }

    private static void join(Context context, NatalMovement movement) {
        Recruitment recruitment = context.population()
                .recruitment()
                .orElseThrow(() -> context.settings()
                        .error(
                                "type",
                                "'natal' movement places recruits, and this population has no recruitment.",
                                "Use an open population, or another type of movement."));
        if (recruitment.dependsOnPlace()) {
            throw context.settings()
                    .error(
                            "type",
                            "Under 'natal' movement an animal has no centre until it enters, but the formula for"
                                    + " recruitment reads that centre.",
                            "Take habitat covariates and local terms out of [recruitment], or use another movement.");
        }
        if (context.modelFile().table("recruitment").has(Populations.SETTLE.name())) {
            throw context.settings()
                    .error(
                            "type",
                            "'natal' movement says where recruits appear, and so does 'settle'.",
                            "Remove 'settle' from [recruitment], or use another movement.");
        }
        if (recruitment instanceof PerCapita perCapita) {
            movement.setParents(perCapita.parents);
        } else if (recruitment instanceof PoissonPerCapita perCapita) {
            movement.setParents(perCapita.parents());
        } else if (context.population().isUnbounded()) {
            throw context.settings()
                    .error(
                            "type",
                            "Under 'natal' movement every recruit needs a parent, and this recruitment can give recruits where there is none.",
                            "Write type = \"per-capita\" under [recruitment].");
        } else {
            context.add(new NoParentCorrection(context, recruitment));
        }
    }
}
