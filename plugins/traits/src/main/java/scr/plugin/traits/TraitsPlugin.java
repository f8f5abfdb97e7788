package scr.plugin.traits;

import java.util.List;
import scr.api.Extension;
import scr.api.Plugin;
import scr.api.model.Individuals;
import scr.api.model.InjectedService;

/** Individual covariates, such as sex, which are latent where they are not on record. */
public final class TraitsPlugin implements Plugin {
    @Override
    public List<Extension> extensions() {
        return List.of(new InjectedService<>(
                "individuals",
                "Individual covariates, such as sex, which are latent where they are not on record.",
                Individuals.class,
                TraitReader.class,
                InjectedService.Lifetime.RUN));
    }
}
