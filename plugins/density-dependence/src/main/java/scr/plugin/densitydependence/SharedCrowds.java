package scr.plugin.densitydependence;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import scr.api.model.Context;
import scr.api.model.Crowd;
import scr.api.model.InjectedService;
import scr.api.model.Service;

/** One model's crowds. Formulas that call a term alike share its counts, so that each change is counted once. */
final class SharedCrowds {
    static final Service<SharedCrowds> SERVICE = new InjectedService<>(
            "shared-crowds",
            "Counts of animals that the density-dependent terms of one model share.",
            SharedCrowds.class,
            SharedCrowds.class,
            InjectedService.Lifetime.CHAIN);

    private final Map<String, Crowd> byCall = new HashMap<>();

    static Crowd get(Context context, String call, Supplier<Crowd> factory) {
        return context.service(SharedCrowds.class).byCall.computeIfAbsent(call, unused -> factory.get());
    }
}
