package scr.plugin.traits;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scr.api.data.InputException;
import scr.api.model.Context;
import scr.api.model.Input;
import scr.api.model.Predictor;
import scr.api.model.Role;
import scr.support.model.HiddenVariation;
import scr.support.model.InputGraph;
import scr.support.model.LabelOrder;

/**
 * A trait that is on record for no animal. Its levels have no meaning but their effects, so they are put in order: the
 * first formula that has it as a main effect must not fall from one level to the next, or with a number.
 */
final class LatentTrait {
    /** Detection comes first, since it is what the data say most about. */
    private static final List<Role> ROLES = List.of(Role.RECORD, Role.SURVIVAL, Role.PLACE, Role.ENTRY, Role.RECOVERY);

    private final Context context;
    private final TraitCovariate trait;
    private final Declaration declaration;
    private @Nullable Predictor ordered;

    private LatentTrait(Context context, TraitCovariate trait, Declaration declaration) {
        this.context = context;
        this.trait = trait;
        this.declaration = declaration;
    }

    static void add(Context context, TraitCovariate trait, Declaration declaration) {
        LatentTrait latent = new LatentTrait(context, trait, declaration);
        context.add(
                new LabelOrder(() -> Stream.<Input>ofNullable(latent.ordered).toList(), latent::isInOrder));
        // The inner task runs after those of the surveys.
        context.onStart(() -> context.onStart(latent::start));
        HiddenVariation.review(context, trait, "the latent trait '" + trait.name() + "'");
    }

    private void start() {
        List<Predictor> readers = ROLES.stream()
                .flatMap(role -> context.lives().factors(role).stream())
                .flatMap(InputGraph::predictors)
                .filter(predictor -> predictor.sources().contains(trait))
                .toList();
        if (readers.isEmpty()) {
            throw InputException.at(
                    declaration.location(),
                    "No table has a column '" + trait.name() + "', and no formula names it.",
                    "Add the column, with NA where the value is unknown; or use it in a formula, as a latent trait.");
        }
        // A lognormal is not symmetric, so the sign of its slope means something.
        ordered = readers.stream()
                .filter(predictor -> !declaration.family().equals(Declaration.LOGNORMAL))
                .map(predictor -> predictor.part(covariates -> covariates.equals(List.of(trait))))
                .filter(part -> !part.covariates().isEmpty())
                .findFirst()
                .orElse(null);
        context.describe("The trait " + trait.name() + " is on record for no animal, and is estimated for each."
                + (ordered == null
                        ? ""
                        : " So that its labels cannot switch, " + ordered.rate().name()
                                + (trait.levels().isEmpty()
                                        ? " rises with it."
                                        : " rises in the order " + String.join(", ", trait.levels()) + ".")));
    }

    private boolean isInOrder() {
        double before = Double.NEGATIVE_INFINITY;
        for (int k = 0; ordered != null && k < Math.max(2, trait.levels().size()); k++) {
            double level = k;
            double now = ordered.linkedAt(covariate -> level);
            if (now < before) {
                return false;
            }
            before = now;
        }
        return true;
    }
}
