package scr.plugin.marginal;

import java.util.List;
import java.util.Optional;
import scr.api.data.InputException;
import scr.api.data.Location;
import scr.api.model.Parameter;
import scr.api.sampling.Chain;
import scr.api.sampling.Sampler;
import scr.api.sampling.Unknowns;
import scr.api.sampling.Update;
import scr.support.text.Numbers;

/** Chooses the integrated sampler where the model allows it and it needs less work, or where the user asks for it. */
final class IntegratedSampler implements Sampler {
    private static final String NAME = "integrated";

    /** With more, few independent proposals are accepted. */
    private static final int MOST_PARAMETERS = 30;

    /** Integrating has more code to compile and to tune, so near a tie the lives are the quicker. */
    private static final double LEAST_ADVANTAGE = 1.5;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Samples the parameters with the animals summed out of the likelihood, and then draws every life given them.";
    }

    /** Just ahead of the general samplers, so that it stands back if any special one has a part in the model. */
    @Override
    public int priority() {
        return 2;
    }

    @Override
    public List<Update> create(Chain chain, Unknowns unknowns) {
        boolean requested = unknowns.requested().filter(NAME::equals).isPresent();
        if (unknowns.requested().isPresent() && !requested) {
            unknowns.explain(() -> ofLives("that was asked for"));
            return List.of();
        }
        Optional<String> obstacle = ModelStructure.obstacle(chain);
        if (obstacle.isPresent() && requested) {
            throw InputException.at(
                    Location.of("sampler"),
                    "The animals of this model cannot be integrated out, because " + obstacle.get() + ".",
                    "Leave out 'sampler', so that their lives are sampled.");
        }
        if (obstacle.isEmpty() && !requested) {
            obstacle = obstacleInUnknowns(chain, unknowns);
        }
        if (obstacle.isPresent()) {
            String clause = obstacle.get();
            unknowns.explain(() -> ofLives(clause));
            return List.of();
        }
        return choose(new ModelStructure(chain), unknowns, requested);
    }

    /** Returns why it had better not be chosen, though the model allows it. */
    static Optional<String> obstacleInUnknowns(Chain chain, Unknowns unknowns) {
        if (!unknowns.isUntouched() || chain.parameters().stream().anyMatch(Parameter::isLatent)) {
            return Optional.of("parts of the model have samplers of their own that work on lives");
        }
        return chain.parameters().size() > MOST_PARAMETERS
                ? Optional.of("the model has more than " + MOST_PARAMETERS + " parameters")
                : Optional.empty();
    }

    private static List<Update> choose(ModelStructure model, Unknowns unknowns, boolean requested) {
        double advantage = requested ? LEAST_ADVANTAGE : advantage(model);
        if (advantage < LEAST_ADVANTAGE) {
            unknowns.explain(() -> ofLives(
                    advantage > 1 / LEAST_ADVANTAGE
                            ? "integrating them out would take about as much work"
                            : advantage > 0
                                    ? "integrating them out would take about " + Numbers.format(1 / advantage, 2)
                                            + " times the work"
                                    : "its integral would not fit in memory"));
            return List.of();
        }
        IntegratedUpdate update = new IntegratedUpdate(model, requested, unknowns.claimRest());
        unknowns.explain(() -> update.explain(
                requested
                        ? "that was asked for"
                        : "the animals are independent, and sampling their lives would take about "
                                + Numbers.format(advantage, 2) + " times the work"));
        return List.of(update);
    }

    /** Returns the work of sampling lives over that of integrating them out, at the typical parameters. */
    static double advantage(ModelStructure model) {
        return model.chain().shared("advantage of integrating", Double.class, () -> countAdvantage(model));
    }

    private static double countAdvantage(ModelStructure model) {
        FirstQuadrature first = new FirstQuadrature(model, life -> life.animal().lastAlive());
        WorkCount count = new WorkCount(model, first.quadrature(), first.reach());
        int parameters = model.chain().parameters().size();
        return count.fits(1) ? count.ofLives(parameters) / count.integrated(parameters) : 0;
    }

    static String ofLives(String reason) {
        return "The animals' lives are sampled one by one, and not integrated out, because " + reason + ".";
    }
}
