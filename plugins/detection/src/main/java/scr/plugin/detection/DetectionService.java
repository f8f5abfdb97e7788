package scr.plugin.detection;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scr.api.Key;
import scr.api.model.Context;
import scr.api.model.Detection;
import scr.api.model.Detections;
import scr.api.model.InjectedService;
import scr.api.model.Predictor;
import scr.api.model.Rate;
import scr.api.model.Scope;
import scr.api.model.Service;
import scr.api.model.Settings;
import scr.api.model.Shape;
import scr.api.model.Visits;

/** Offers {@link Detections}: one detection table for all surveys, and one for each that has its own. */
final class DetectionService implements Detections {
    static final Service<Detections> SERVICE = new InjectedService<>(
            "detections",
            "Reads [detection], and evaluates it at the detectors within reach of an animal.",
            Detections.class,
            DetectionService.class,
            InjectedService.Lifetime.CHAIN,
            Key.formula("p0", "The probability of detection at distance 0, with a logit link."),
            Key.formula("lambda0", "The baseline rate of detection, with a log link; instead of p0."));

    private final Context context;
    private final Map<String, Visits> designs = new HashMap<>();
    private @Nullable DetectionTable shared;

    DetectionService(Context context) {
        this.context = context;
    }

    private DetectionTable shared() {
        if (shared == null) {
            shared = new DetectionTable(context, context.modelFile().table("detection"), "");
        }
        return shared;
    }

    @Override
    public Visits visits(Context survey, String key) {
        Design design = survey.shared(
                "design of " + survey.settings().path(), Design.class, () -> new DesignReader(survey, key).read());
        survey.describe("Survey '" + survey.settings().name() + "' has " + design.summary() + ".");
        designs.put(survey.settings().name(), design);
        return design;
    }

    @Override
    public Optional<Visits> designOf(String survey) {
        return Optional.ofNullable(designs.get(survey));
    }

    @Override
    public Detection detection(Context survey, Visits visits, boolean needsRate) {
        return tableOf(survey)
                .join(Design.of(visits, survey), needsRate ? DetectionTable.Need.RATE : DetectionTable.Need.EITHER);
    }

    @Override
    public Detection detectionPreferringRate(Context survey, Visits visits) {
        return tableOf(survey).join(Design.of(visits, survey), DetectionTable.Need.RATE_BY_DEFAULT);
    }

    private DetectionTable tableOf(Context survey) {
        Settings settings = survey.settings();
        return settings.has(OWN.name())
                ? new DetectionTable(context, settings.table(OWN.name()), settings.name() + ".")
                : shared();
    }

    @Override
    public Supplier<Predictor> spread(Context survey) {
        Settings settings = survey.settings();
        if (context.modelFile().table("detection").text("type", HalfNormal.NAME).equals(HalfNormal.NAME)) {
            if (settings.has("sigma")) {
                throw settings.error(
                        "sigma",
                        "This survey shares sigma with the half-normal detection function.",
                        "Move the formula to [detection].");
            }
            Supplier<Shape> shape = shape(survey);
            return () -> ((HalfNormal.HalfNormalShape) shape.get()).scale();
        }
        Rate rate = HalfNormal.sigma(survey.spacing()).named(settings.name() + ".sigma");
        Predictor own = survey.predictor(settings, "sigma", rate, Scope.ANIMALS);
        return () -> own;
    }

    @Override
    public Supplier<Shape> shape(Context asker) {
        return shared().withoutVisits();
    }
}
